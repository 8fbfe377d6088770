package dev.opsis.proofs;

import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.rules.LiftingRule;
import dev.opsis.logrel.Environment;
import dev.opsis.logrel.LogicalRelation;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Structures;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Witnesses;
import java.util.Set;

/**
 * The rules that the theorems are checked under. As it stands it is the paper's calculus; override
 * a method to replace a rule, and give the result to an {@link Experiment}.
 */
public class Calculus {
  /** The order of evaluation. */
  public Contexts contexts() {
    return new Contexts();
  }

  /** The S-rules. */
  public Reductions reductions() {
    return new Reductions();
  }

  /** The T- and K-rules. */
  public Kernel kernel(Program program) {
    return new Kernel(program);
  }

  /** Mergeability and coercion. */
  public Witnesses witnesses(Structures structures) {
    return new Witnesses(structures);
  }

  /** The clauses of V_n and E_n. */
  public LogicalRelation relation(Environment environment, PaddingChoice padding) {
    return new LogicalRelation(environment, padding);
  }

  /** The Ψ-structures, given those that were derived. */
  public Program structures(Program derived) {
    return derived;
  }

  /** The lifter. Its stages are internal, and may change between releases. */
  public Lifter lifter() {
    return new Lifter() {
      @Override
      protected Witnesses witnesses(Structures structures) {
        return Calculus.this.witnesses(structures);
      }
    };
  }

  /** The runtime. Its parts are internal, and may change between releases. */
  public Pipeline runtime(Set<Optimisation> optimisations) {
    return new Pipeline(optimisations);
  }

  /** Called with each L-rule of a derivation. Its type is internal, and may change. */
  public void derived(LiftingRule rule) {}
}
