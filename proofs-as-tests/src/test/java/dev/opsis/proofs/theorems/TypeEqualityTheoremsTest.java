package dev.opsis.proofs.theorems;

import dev.opsis.proofs.generators.BoundCase;
import dev.opsis.proofs.generators.BranchCase;
import dev.opsis.proofs.generators.Cases;
import dev.opsis.proofs.generators.EffortCase;
import dev.opsis.proofs.generators.EqualityCase;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The theorems of type equality, on open types and on the terms inside them. */
class TypeEqualityTheoremsTest extends TheoremProperties {
  @Property(tries = 2_400)
  @Label("Soundness: what the checker calls equal evaluates alike under every closing substitution")
  void soundnessOfTypeEquality(@ForAll("nearlyEqual") EqualityCase pair) {
    SoundnessOfTypeEquality.believesNoFallacy(pair, trial);
    TypeEquality equality = new TypeEquality(pair, trial);
    List<Term> equal = SoundnessOfTypeEquality.calledEqualToTheLeft(pair, equality);
    Assume.that(!equal.isEmpty());
    holds(SoundnessOfTypeEquality.evaluateLikeTheLeft(equal, pair, equality));
    often("open", pair.left().hasFree(), 60);
    often("types", pair.sort() == Base.STAR, 10);
    often(
        "a right side that only looks equal",
        !pair.left().equals(pair.right()) && !equal.contains(pair.right()),
        5);
  }

  @Property(tries = 2_400)
  @Label("Completeness: reduction, unfolding, η and arithmetic give equal types, at any position")
  void completenessOfTypeEquality(@ForAll EqualityCase pair) {
    Assume.that(!pair.left().equals(pair.right()));
    holds(CompletenessOfTypeEquality.areCalledEqual(pair, trial));
    often("open", pair.left().hasFree(), 60);
    often("types", pair.sort() == Base.STAR, 10);
  }

  @Property(tries = 400)
  @Label("Soundness in a branch: what its conditions make equal evaluates alike wherever they hold")
  void soundnessOfBranchFacts(@ForAll BranchCase place) {
    List<Pair> equal = SoundnessOfBranchFacts.equalByFacts(place, trial);
    Assume.that(!equal.isEmpty());
    holds(SoundnessOfBranchFacts.evaluateAlikeInTheBranch(equal, place, trial));
    often("numbers", equal.stream().anyMatch(sides -> place.numbers().contains(sides.left())), 25);
  }

  @Property(tries = 300)
  @Label("Completeness in a branch: a comparison with a number gives the least or the only value")
  void completenessOfBranchFacts(@ForAll BoundCase place) {
    holds(new CompletenessOfBranchFacts().check(place, trial));
  }

  @Property(tries = 60)
  @Label("The checker settles long questions, and gives up on endless ones")
  void typeEqualityIsBounded(@ForAll EffortCase question) {
    holds(new TypeEqualityIsBounded().check(question, trial));
  }

  @Provide
  Arbitrary<EqualityCase> nearlyEqual() {
    return Cases.nearlyEqualPairs();
  }
}
