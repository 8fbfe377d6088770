package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import java.util.Optional;

/** The global definitions that type equality may look into. */
public interface Unfolding {
  Optional<Term> function(String name);

  Optional<Scope> oadt(String name);

  static Unfolding of(Program program) {
    return new Unfolding() {
      @Override
      public Optional<Term> function(String name) {
        return program.findFunction(name).map(Definition.Fn::body);
      }

      @Override
      public Optional<Scope> oadt(String name) {
        return program.findOadt(name).map(Definition.Obliv::body);
      }
    };
  }
}
