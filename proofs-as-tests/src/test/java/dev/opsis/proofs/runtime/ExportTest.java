package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.typing.LiftGoal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported circuit gives the interpreter's answer in the documented layout, with padding 0. */
class ExportTest {
  /** The documented layout of an oblivious value of the interpreter. */
  private record Layout(List<Boolean> bits, List<Integer> words) {
    static Layout of(Term value) {
      if (value instanceof OPair pair) {
        return of(pair.left()).then(of(pair.right()));
      } else if (value instanceof BoxedInj sum) {
        Layout other = of(Padding.ZEROS.of(sum.side().pick(sum.type().right(), sum.type().left())));
        return of(new BoxedBool(sum.side() == Side.LEFT)).then(of(sum.payload()).paddedTo(other));
      }
      return new Layout(
          value instanceof BoxedBool bit ? List.of(bit.value()) : List.of(),
          value instanceof BoxedInt word ? List.of(word.value()) : List.of());
    }

    Layout then(Layout next) {
      return new Layout(
          Stream.concat(bits.stream(), next.bits.stream()).toList(),
          Stream.concat(words.stream(), next.words.stream()).toList());
    }

    Layout paddedTo(Layout other) {
      return then(
          new Layout(
              Collections.nCopies(Math.max(0, other.bits.size() - bits.size()), false),
              Collections.nCopies(Math.max(0, other.words.size() - words.size()), 0)));
    }

    List<Boolean> wires() {
      Stream<Boolean> wordBits =
          words.stream()
              .flatMap(word -> IntStream.range(0, 32).mapToObj(i -> (word >>> i & 1) == 1));
      return Stream.concat(bits.stream(), wordBits).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "libraries/benchmarks/list", "libraries/benchmarks/tree", "libraries/studies/medical",
        "conformance/lawful/auction", "conformance/lawful/trees", "conformance/lawful/views"
      })
  void liftedFunctions(String file) throws IOException {
    Compilation compilation = CompiledFiles.compile(Path.of("../" + file + ".tp"));
    Differential differential = new Differential(compilation);
    int exported = 0;
    for (LiftGoal goal : compilation.elaboration().goals()) {
      for (long seed = 0; seed < 3; seed++) {
        exported +=
            check(
                compilation.program(),
                goal.name(),
                differential.draw(goal.name(), seed, 3).arguments());
      }
    }
    assertThat(exported).isGreaterThan(compilation.elaboration().goals().size());
  }

  @Test
  void droppedElementsAreZeroed() throws IOException {
    for (String function : List.of("~from", "~shorten")) {
      List<Argument> arguments =
          CompiledFiles.edge(function).arguments(JavaArgument.of(List.of(5, 1, 9, 1)).at(5), 2);
      assertThat(check(CompiledFiles.edges(), function, arguments)).isOne();
    }
  }

  @Test
  void viewsAreEnoughAndTheLayoutIsDescribed() throws IOException {
    PrivateFunction from = CompiledFiles.edge("~from");
    assertThat(
            from.export(
                from.arguments(JavaArgument.unknown().at(3), JavaArgument.unknown()),
                new StringBuilder()))
        .isEqualTo(
            """
            input 0: argument 1 of ~from, ~list at view 3: 3 bits, then 3 words of 32
            input 1: argument 2 of ~from, ~int: 0 bits, then 1 words of 32
            output 0: ~list at view 3: 3 bits, then 3 words of 32
            """);
  }

  /** Returns 1, or 0 when the views leave no secret input or output. */
  private static int check(Program program, String name, List<Argument> arguments)
      throws IOException {
    List<Term> concealed = new ArrayList<>();
    for (Term type = program.function(name).type();
        type instanceof Pi pi;
        type = pi.codomain().body()) {
      Argument argument = arguments.get(concealed.size());
      concealed.add(
          run(program, conceal(pi.domain(), argument.value().orElseThrow(), argument.view())));
    }
    List<List<Boolean>> inputs = concealed.stream().flatMap(ExportTest::secrets).toList();
    Term result = canonical(run(program, Terms.apply(new Global(name), concealed)));
    List<List<Boolean>> outputs = secrets(run(program, result)).toList();
    if (inputs.isEmpty() || outputs.isEmpty()) {
      return 0;
    }
    StringBuilder circuit = new StringBuilder();
    PrivateFunction.of(program, name).export(arguments, circuit);
    assertThat(BristolReader.evaluate(circuit.toString(), inputs)).as(name).isEqualTo(outputs);
    return 1;
  }

  private static Term conceal(Term type, Term value, Optional<Term> view) {
    if (type instanceof Psi psi) {
      Term at = view.orElseThrow();
      return new PsiPair(psi.oadt(), at, Terms.apply(Method.SECTION.of(psi.oadt()), at, value));
    }
    return type == Base.OINT ? new Unary(UnaryOp.INT_SECTION, value) : value;
  }

  private static Term canonical(Term result) {
    if (result instanceof PsiPair pair) {
      Term value = Terms.apply(Method.RETRACTION.of(pair.oadt()), pair.view(), pair.payload());
      return conceal(new Psi(pair.oadt()), value, Optional.of(pair.view()));
    }
    return result instanceof Pair pair
        ? new Pair(canonical(pair.left()), canonical(pair.right()))
        : result;
  }

  private static Stream<List<Boolean>> secrets(Term value) {
    if (value instanceof Pair pair) {
      return Stream.concat(secrets(pair.left()), secrets(pair.right()));
    }
    Term secret = value instanceof PsiPair pair ? pair.payload() : value;
    return Stream.of(Layout.of(secret).wires()).filter(wires -> !wires.isEmpty());
  }

  private static Term run(Program program, Term term) {
    return new Interpreter(program).run(term, Padding.ZEROS, 20_000_000).result().orElseThrow();
  }
}
