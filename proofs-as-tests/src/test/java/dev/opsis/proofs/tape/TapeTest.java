package dev.opsis.proofs.tape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.lifting.Derivation;
import dev.opsis.proofs.Calculus;
import dev.opsis.proofs.Experiment;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class TapeTest {
  private static final int LARGEST_VIEW = 10;
  private static final String PUBLIC =
      """
      data list = Nil | Cons int list
      fn filter : list -> int -> list = \\xs y =>
        match xs with
        | Nil => Nil
        | Cons x rest => let kept = filter rest y in if x <= y then Cons x kept else kept
        end
      """;
  private static final String PRIVATE =
      """
      fn' ~taped : (k : uint) -> ~list_depth k -> ~int -> ~list_depth k = \\k xs y =>
        ~list_depth#s k (filter (~list_depth#r k xs) (~int#r y))
      fn ~lifted : #~list_depth -> ~int -> #~list_depth = %lift filter
      """;
  private static final String OADT = "~list_depth";
  private static final Program PROGRAM =
      Compilation.of(
              Source.of(
                  "filter.tp",
                  PUBLIC
                      + Derivation.of(Source.of("list.tp", PUBLIC), "list", Derivation.View.DEPTH)
                      + PRIVATE))
          .program();
  private static final Interpreter PAPER = new Interpreter(PROGRAM);

  private final Trial trial = new Trial(new TapeCalculus());

  @Property(tries = 300, seed = "1")
  @Label("Under tape semantics a leaky program is oblivious, and keeps its result")
  void leaksAreRepaired(@ForAll("programs") TapeCase program) {
    Statistics.label("verdict")
        .collect(new LeaksAreRepaired().check(program, trial))
        .coverage(all -> all.check(Verdict.HELD).percentage(share -> share >= 85));
  }

  @Example
  void underThePapersRulesTheSameProgramsLeak() {
    assertThat(
            new Experiment(new Calculus(), List.of(new LeaksAreRepaired()))
                .run(1, 20)
                .orElseThrow()
                .describe())
        .contains("an observer tells these steps apart");
  }

  @Property(tries = 100, seed = "1")
  void agreesWithTheLiftedFilter(
      @ForAll("lists") List<Integer> list,
      @ForAll("numbers") int bound,
      @ForAll("spare") int spare) {
    Term view = new UIntLit(list.size() + spare);
    Term secret = value(Terms.apply(Method.SECTION.of(OADT), view, term(list)));
    Term expected = term(list.stream().filter(x -> x <= bound).toList());

    Term taped = taped(view, secret, bound).result().orElseThrow();
    PsiPair lifted = (PsiPair) lifted(view, secret, bound).result().orElseThrow();

    assertThat(value(Terms.apply(Method.RETRACTION.of(OADT), view, taped))).isEqualTo(expected);
    assertThat(value(Terms.apply(Method.RETRACTION.of(OADT), lifted.view(), lifted.payload())))
        .isEqualTo(expected);
  }

  @Example
  void itsStepsGrowExponentiallyAndTheLiftedFunctionsDoNot() throws IOException {
    List<Long> taped = new ArrayList<>();
    List<Long> lifted = new ArrayList<>();
    for (int k = 1; k <= LARGEST_VIEW; k++) {
      Term view = new UIntLit(k);
      Term secret = value(new dev.opsis.semantics.term.Arbitrary(new OadtApp(OADT, view)));
      taped.add(((Outcome.Value) taped(view, secret, 0)).steps());
      lifted.add(((Outcome.Value) lifted(view, secret, 0)).steps());
    }

    for (int i = 1; i < taped.size(); i++) {
      assertThat(taped.get(i)).isGreaterThan(3 * taped.get(i - 1) / 2);
    }
    // The fourth differences of a polynomial of degree at most 3 are zero.
    assertThat(differences(differences(differences(differences(lifted))))).containsOnly(0L);
    String plot = StepPlot.of(taped, lifted);
    Files.writeString(Path.of("target/tape.svg"), plot);
    assertThat(Path.of("../docs/tape.svg"))
        .as("the plot in the docs, to be copied from target")
        .content(UTF_8)
        .isEqualToNormalizingNewlines(plot);
  }

  @Provide
  Arbitrary<TapeCase> programs() {
    return new LeaksAreRepaired().cases().arbitrary();
  }

  @Provide
  Arbitrary<Integer> numbers() {
    return Arbitraries.integers().between(-5, 5);
  }

  @Provide
  Arbitrary<List<Integer>> lists() {
    return numbers().list().ofMaxSize(4);
  }

  @Provide
  Arbitrary<Integer> spare() {
    return Arbitraries.integers().between(0, 1);
  }

  private Outcome taped(Term view, Term secret, int bound) {
    return trial
        .interpreter(PROGRAM)
        .run(
            Terms.apply(new Global("~taped"), view, secret, new BoxedInt(bound)),
            Padding.random(1),
            100_000_000);
  }

  private static Outcome lifted(Term view, Term secret, int bound) {
    return PAPER.run(
        Terms.apply(new Global("~lifted"), new PsiPair(OADT, view, secret), new BoxedInt(bound)),
        Padding.random(1),
        100_000_000);
  }

  private static Term value(Term term) {
    return PAPER.run(term, Padding.ONES, 100_000).result().orElseThrow();
  }

  private static Term term(List<Integer> list) {
    List<Constructor> constructors = PROGRAM.data("list").constructors();
    return list.isEmpty()
        ? new Ctor(constructors.get(0), Unit.VALUE)
        : new Ctor(
            constructors.get(1),
            new Pair(new IntLit(list.get(0)), term(list.subList(1, list.size()))));
  }

  private static List<Long> differences(List<Long> series) {
    return IntStream.range(1, series.size())
        .mapToObj(i -> series.get(i) - series.get(i - 1))
        .toList();
  }
}
