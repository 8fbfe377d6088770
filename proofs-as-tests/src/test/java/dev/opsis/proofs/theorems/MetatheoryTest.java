package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.generators.Cases;
import dev.opsis.proofs.generators.RedexCase;
import dev.opsis.proofs.generators.RuleCase;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;

/** The theorems of the core calculus. */
class MetatheoryTest extends TheoremProperties {
  @Property(tries = 1_000)
  @Label("Progress: a closed, well-typed term is a value or takes a step")
  @StatisticsReport(label = RecordingCalculus.LABEL, onFailureOnly = true)
  void progress(@ForAll("safeOrLeaky") TermCase e) {
    RecordingCalculus rules = new RecordingCalculus();
    Assume.that(trial.isWellTyped(e));
    holds(Progress.endsInAValue(e, new Trial(rules)));
    rules.requireEach(RecordingCalculus.reductionRules());
  }

  @Property(tries = 500)
  @Label("Preservation: every step keeps the type")
  void preservation(@ForAll("safeOrLeaky") TermCase e) {
    Assume.that(trial.isWellTyped(e));
    holds(Preservation.keepsItsType(e, trial));
    often(
        "arithmetic in a view",
        has(e, part -> part instanceof OadtApp t && t.view() instanceof Binary),
        5);
    often(
        "a call in a type",
        has(e, part -> part instanceof OadtApp t && t.view() instanceof App),
        5);
    often(
        "a dependent function as an argument",
        has(
            e,
            part ->
                part instanceof Lam f
                    && f.domain() instanceof Pi pi
                    && !pi.codomain().isConstant()),
        5);
    often("a cast", has(e, Cast.class::isInstance), 5);
  }

  @Property(tries = 400)
  @Label("Determinism: the padding is the only choice in a run")
  void determinismUpToPadding(@ForAll TermCase e) {
    holds(new DeterminismUpToPadding().check(e, trial));
  }

  @Property(tries = 2_400)
  @Label("Obliviousness: indistinguishable terms stay so at every step")
  void obliviousness(@ForAll TermCase e) {
    Assume.that(trial.isWellTyped(e));
    holdsAtScale(Obliviousness.runsLikeItsPartner(e, trial), e.library(), largestView(e.term()));
    often("secrets to change", !e.partner().equals(e.term()), 70);
  }

  @Property(tries = 300)
  @Label("Terms are indistinguishable exactly when they differ only in their secrets")
  void adequacyOfIndistinguishability(@ForAll TermCase e) {
    holds(new AdequacyOfIndistinguishability().check(e, trial));
  }

  @Property(tries = 200)
  @Label("An operation on values steps exactly when it is well-typed")
  void onlyWellTypedRedexesStep(@ForAll RedexCase redexes) {
    holds(new OnlyWellTypedRedexesStep().check(redexes, trial));
  }

  @Property(tries = 2_000, maxDiscardRatio = 5)
  @Label("A near miss that the kernel accepts has progress, preservation and obliviousness")
  void acceptedTermsAreSafe(@ForAll("nearMisses") TermCase e) {
    Assume.that(trial.isWellTyped(e));
    holds(AcceptedTermsAreSafe.isSafe(e, trial));
  }

  @Property(tries = 400)
  @Label("Semantic soundness: a well-typed term runs to a value of its type")
  void semanticSoundness(@ForAll("safeOrLeaky") TermCase e) {
    Assume.that(trial.isWellTyped(e));
    holds(SemanticSoundness.inhabitsItsTypeAsDoAcceptedEdits(e, trial));
  }

  @Property(tries = 2_000)
  @Label("Inversion: the kernel derives the conclusion of a rule exactly when its premises hold")
  @StatisticsReport(label = RecordingCalculus.LABEL, onFailureOnly = true)
  void inversion(@ForAll RuleCase instance) {
    RecordingCalculus rules = new RecordingCalculus();
    holds(new Inversion().check(instance, new Trial(rules)));
    rules.requireEach(RecordingCalculus.kernelRules());
  }

  @Property(tries = 200)
  @Label("A printed term elaborates to itself")
  void printingThenParsing(@ForAll("printed") PrintingThenParsing.Printed terms) {
    holds(new PrintingThenParsing().check(terms, trial));
  }

  @Provide
  Arbitrary<TermCase> safeOrLeaky() {
    return Cases.safeOrLeakyTerms();
  }

  @Provide
  Arbitrary<TermCase> nearMisses() {
    return Cases.nearMisses();
  }

  @Provide
  Arbitrary<PrintingThenParsing.Printed> printed() {
    return new PrintingThenParsing().cases().arbitrary();
  }

  private static boolean has(TermCase e, Predicate<Term> part) {
    return Terms.any(e.term(), part);
  }

  private static long largestView(Term term) {
    long own = term instanceof OadtApp app && app.view() instanceof UIntLit n ? n.value() : 0;
    return Terms.subterms(term).stream()
        .mapToLong(MetatheoryTest::largestView)
        .reduce(own, Math::max);
  }
}
