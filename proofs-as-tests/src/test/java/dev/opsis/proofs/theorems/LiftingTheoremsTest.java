package dev.opsis.proofs.theorems;

import dev.opsis.lifting.rules.Former;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.generators.Cases;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.generators.SurfaceCase;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;

/** The theorems of lifting, on random public programs and random policies. */
class LiftingTheoremsTest extends TheoremProperties {
  @Property(tries = 400)
  @Label("Regularity of lifting: if e : θ ▷ ê, then e : ⌊θ⌋ and ê : θ")
  void regularityOfLifting(@ForAll ProgramCase program) {
    Lifted lifted = assumeLifted(program, trial);
    holds(new RegularityOfLifting().check(program, lifted, trial));
  }

  @Property(tries = 2_400)
  @Label("Correctness of lifting: if e : θ ▷ ê, then (e, ê) is in E_n⟦θ⟧ for every n")
  void correctnessOfLifting(@ForAll ProgramCase program) {
    Lifted lifted = assumeLifted(program, trial);
    holdsAtScale(
        new CorrectnessOfLifting().check(program, lifted, trial),
        program.library(),
        program.size());

    List<Term> policies = lifted.goals().values().stream().map(Goal::policy).toList();
    often("nested", policies.stream().anyMatch(LiftingTheoremsTest::isNested), 50);
    often("~long", policies.stream().anyMatch(theta -> Terms.any(theta, Base.OLONG::equals)), 10);
    often("mixed", policies.stream().anyMatch(LiftingTheoremsTest::isMixed), 60);
    often("higher-order", policies.stream().anyMatch(LiftingTheoremsTest::isHigherOrder), 40);
    often(
        "all three in one policy",
        policies.stream()
            .anyMatch(theta -> isNested(theta) && isMixed(theta) && isHigherOrder(theta)),
        25);
  }

  @Property(tries = 600)
  @Label("A lifted function takes the same steps on all inputs with the same views")
  void obliviousnessOfLiftedPrograms(@ForAll ProgramCase program) {
    Lifted lifted = assumeLifted(program, trial);
    holds(new ObliviousnessOfLiftedPrograms().check(program, lifted, trial));
    often("size 6 or more", program.size() >= 6, 5);
  }

  @Property(tries = 300)
  @Label("Whatever the L-rules derive is well-typed and correct, and has one source")
  void soundnessOfDeclarativeRules(@ForAll ProgramCase program) {
    Lifted lifted = assumeLifted(program, trial);
    holds(new SoundnessOfDeclarativeRules().check(program, lifted, trial));
  }

  @Property(tries = 800)
  @Label("Soundness of algorithmic lifting: the L-rules derive what the A-rules give")
  @StatisticsReport(label = RecordingCalculus.LABEL, onFailureOnly = true)
  void soundnessOfAlgorithmicLifting(@ForAll ProgramCase program) {
    RecordingCalculus rules = new RecordingCalculus();
    Trial recording = new Trial(rules);
    Lifted lifted = assumeLifted(program, recording);
    holds(new SoundnessOfAlgorithmicLifting().check(program, lifted, recording));
    rules.requireEach(RecordingCalculus.liftingRules());
  }

  @Property(tries = 600)
  @Label("Completeness of algorithmic lifting: a goal is refused only if no derivation exists")
  void completenessOfAlgorithmicLifting(@ForAll("small") ProgramCase program) {
    holds(new CompletenessOfAlgorithmicLifting().check(program, trial));
  }

  @Property(tries = 300)
  @Label("A lifted function gives the interpreter's result on every back end, and when exported")
  void runtimeAgreesWithInterpreter(@ForAll("firstOrder") ProgramCase program) {
    Lifted lifted = assumeLifted(program, trial);
    holds(new RuntimeAgreesWithInterpreter().check(program, lifted, trial));
  }

  @Property(tries = 150)
  @Label("Operators and nested patterns mean what the manual says, in public and in private")
  void correctnessOfElaboration(@ForAll SurfaceCase program) {
    holds(new CorrectnessOfElaboration().check(program, trial));
    often("refused", !program.isValid(), 8);
    for (String form : List.of("%", "!=", "<", ">=", "to_long", "_ =>", "(inl", "~%", "~-")) {
      often(form, program.isValid() && program.source().replaceAll("%[ld]", "").contains(form), 5);
    }
  }

  @Provide
  Arbitrary<ProgramCase> small() {
    return Cases.smallPrograms();
  }

  @Provide
  Arbitrary<ProgramCase> firstOrder() {
    return Cases.firstOrderPrograms();
  }

  /** The premise of most of them: some goal can be met. */
  private static Lifted assumeLifted(ProgramCase program, Trial trial) {
    Optional<Lifted> lifted = Lifted.of(program, trial);
    Assume.that(lifted.isPresent());
    return lifted.get();
  }

  /** A Ψ-type stands inside a pair, a sum or a function that is an argument. */
  private static boolean isNested(Term theta) {
    Predicate<Term> holdsPsi =
        part -> !(part instanceof Psi) && Terms.any(part, Psi.class::isInstance);
    return theta instanceof Pi pi
        ? holdsPsi.test(pi.domain()) || isNested(pi.codomain().body())
        : holdsPsi.test(theta);
  }

  /** It has both a public and a private atom. */
  private static boolean isMixed(Term theta) {
    return !Former.isSimple(theta)
        && Former.atoms(theta).stream()
            .anyMatch(atom -> atom != Base.UNIT && Former.isSimple(atom));
  }

  private static boolean isHigherOrder(Term theta) {
    return theta instanceof Pi pi
        && (Terms.any(pi.domain(), Pi.class::isInstance) || isHigherOrder(pi.codomain().body()));
  }
}
