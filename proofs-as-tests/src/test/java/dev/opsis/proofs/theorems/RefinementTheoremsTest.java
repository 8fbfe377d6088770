package dev.opsis.proofs.theorems;

import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.term.Term;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

/** The theorems of mergeability, coercion and the logical relation. */
class RefinementTheoremsTest extends TheoremProperties {
  @Property(tries = 300)
  @Label("Regularity of mergeability: if θ ▷ ite, then ite : ~bool -> θ -> θ -> θ")
  void regularityOfMergeability(@ForAll TypeCase types) {
    Optional<Term> ite = trial.witnesses(types.library()).merge(types.other());
    Assume.that(ite.isPresent());
    holds(
        RegularityOfMergeability.hasTheTypeOfMux(
            ite.get(), types.other(), trial.kernel(types.library())));
  }

  @Property(tries = 300)
  @Label("Correctness of mergeability: ite [b] v1 v2 refines the one that b chooses")
  void correctnessOfMergeability(@ForAll TypeCase types) {
    Optional<Term> ite = trial.witnesses(types.library()).merge(types.other());
    Assume.that(ite.isPresent());
    holds(CorrectnessOfMergeability.choosesByItsCondition(ite.get(), types, trial));
  }

  @Property(tries = 300)
  @Label("Regularity of coercion: if θ ↣ θ' ▷ ↑, then they are compatible and ↑ : θ -> θ'")
  void regularityOfCoercion(@ForAll TypeCase types) {
    Optional<Term> up = trial.witnesses(types.library()).coerce(types.theta(), types.other());
    Assume.that(up.isPresent());
    holds(
        RegularityOfCoercion.isAFunctionBetween(
            up.get(), types.theta(), types.other(), trial.kernel(types.library())));
    often("different types", !types.theta().equals(types.other()), 30);
  }

  @Property(tries = 300)
  @Label("Correctness of coercion: if v' refines v at θ, then ↑v' refines v at θ'")
  void correctnessOfCoercion(@ForAll TypeCase types) {
    Optional<Term> up = trial.witnesses(types.library()).coerce(types.theta(), types.other());
    Assume.that(up.isPresent());
    holds(CorrectnessOfCoercion.keepsRefinement(up.get(), types, trial));
  }

  @Property(tries = 300)
  @Label("A type merges or coerces exactly when its atoms do")
  void completenessOfWitnesses(@ForAll TypeCase types) {
    holds(new CompletenessOfWitnesses().check(types, trial));
  }

  @Property(tries = 200)
  @Label("Anti-monotonicity: a pair in E_n is in E_m for every m ≤ n")
  void antiMonotonicity(@ForAll TypeCase types) {
    holds(new AntiMonotonicity().check(types, trial));
  }

  @Property(tries = 300)
  @Label("A first-order private value refines one public value and no other")
  void adequacyOfRefinement(@ForAll TypeCase types) {
    holds(new AdequacyOfRefinement().check(types, trial));
  }
}
