package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.generators.Cases;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;

@Domain(Cases.class)
class OwnPropertyTest {
  @Property(tries = 200, seed = "1")
  void runningTimeDoesNotDependOnSecrets(@ForAll TermCase e) {
    Interpreter interpreter = new Interpreter(e.library().program());
    Outcome run = interpreter.run(e.term(), Padding.ZEROS, 1_000);
    Assume.that(run instanceof Outcome.Value);
    assertThat(interpreter.run(e.partner(), Padding.ONES, 1_000).steps()).isEqualTo(run.steps());
  }
}
