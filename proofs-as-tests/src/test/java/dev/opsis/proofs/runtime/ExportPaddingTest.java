package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import dev.opsis.lifting.Compilation;
import dev.opsis.proofs.internal.backends.BristolReader;
import dev.opsis.proofs.internal.backends.ExportedCall;
import dev.opsis.proofs.internal.backends.WireLayout;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.eval.Procedures;
import dev.opsis.staging.eval.Stager;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * Other engines open every output bit of an exported circuit, so those bits must show only the
 * result.
 */
@StatisticsReport(onFailureOnly = true)
class ExportPaddingTest {
  private static final int VIEW = 3;

  /** Few enough numbers that equal results are common, and on both sides of each test. */
  private static final List<Integer> NUMBERS = List.of(-9, 2, 7, 9);

  private static final int CALLS = 16;

  @Property(tries = 40, seed = "1")
  void equalResultsGiveEqualOutputBits(@ForAll("listFunctions") String function, @ForAll long seed)
      throws IOException {
    assertThat(resultsWithTwoOutputs(function, seed, new Pipeline())).isEmpty();
  }

  @Property(tries = 12, seed = "1")
  void theyDoNotWithTheFunctionsOwnPadding(
      @ForAll("listFunctions") String function, @ForAll long seed) throws IOException {
    Pipeline sharing =
        new Pipeline() {
          @Override
          public Stager stager(Procedures procedures, Merger merger) {
            return new Stager(procedures, merger, shortcuts()) {
              @Override
              public Stager withZeroPadding() {
                return this;
              }
            };
          }
        };
    Statistics.label("leaks")
        .collect(!resultsWithTwoOutputs(function, seed, sharing).isEmpty())
        .coverage(checker -> checker.check(true).count(count -> count > 0));
  }

  private static List<String> resultsWithTwoOutputs(String function, long seed, Pipeline pipeline)
      throws IOException {
    Program program =
        Compilation.of(
                Source.of("padded.tp", Files.readString(CompiledFiles.own("padded")) + function))
            .program();
    Term onNil =
        Terms.apply(
            new Global("~f"),
            list(
                program,
                ListShape.of(program.data("list").constructors()).orElseThrow().build(List.of())),
            new BoxedInt(0));
    // A function whose result has the view 0 has no output, and so no circuit.
    Assume.that(!((PsiPair) ExportTest.run(program, onNil)).view().equals(new UIntLit(0)));
    PrivateFunction lifted = PrivateFunction.of(program, "~f");
    BristolReader circuit =
        ExportedCall.export(
            new Callee(program, "~f", pipeline),
            lifted.arguments(JavaArgument.unknown().at(VIEW), JavaArgument.unknown()));

    SetMultimap<Term, List<Term>> inputsByResult = HashMultimap.create();
    SetMultimap<Term, List<List<Boolean>>> bitsByResult = HashMultimap.create();
    Random random = new Random(seed);
    for (int call = 0; call < CALLS; call++) {
      int[] elements =
          random.ints(random.nextInt(VIEW + 1), 0, NUMBERS.size()).map(NUMBERS::get).toArray();
      List<Term> values =
          lifted.arguments(elements, NUMBERS.get(random.nextInt(NUMBERS.size()))).stream()
              .map(argument -> argument.value().orElseThrow())
              .toList();
      List<Term> concealed =
          List.of(list(program, values.get(0)), new BoxedInt(((IntLit) values.get(1)).value()));
      Term result = ExportTest.run(program, Terms.apply(new Global("f"), values));
      inputsByResult.put(result, values);
      bitsByResult.put(result, circuit.evaluate(WireLayout.secrets(concealed)));
    }

    Statistics.label("some result has two inputs")
        .collect(inputsByResult.size() > inputsByResult.keySet().size())
        .coverage(checker -> checker.check(true).percentage(share -> share > 75));
    return bitsByResult.keySet().stream()
        .filter(result -> bitsByResult.get(result).size() > 1)
        .map(result -> Printer.value(program, result))
        .toList();
  }

  private static Term list(Program program, Term value) {
    return ExportTest.run(
        program, ExportTest.conceal(new Psi("~list"), value, Optional.of(new UIntLit(VIEW))));
  }

  /** The function is written from a list of choices, so that it shrinks with the list. */
  @Provide
  Arbitrary<String> listFunctions() {
    return Arbitraries.integers()
        .between(0, 119)
        .withDistribution(RandomDistribution.uniform())
        .list()
        .ofSize(80)
        .map(
            choices -> {
              Iterator<Integer> next = Iterables.cycle(choices).iterator();
              return new RandomFolds(
                      new RandomGenerator() {
                        @Override
                        public int nextInt(int bound) {
                          return next.next() % bound;
                        }

                        @Override
                        public long nextLong() {
                          throw new UnsupportedOperationException();
                        }
                      })
                  .listFunction("f");
            });
  }
}
