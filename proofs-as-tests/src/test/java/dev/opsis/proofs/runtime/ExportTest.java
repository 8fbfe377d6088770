package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.proofs.internal.backends.BristolReader;
import dev.opsis.proofs.internal.backends.ExportedCall;
import dev.opsis.proofs.internal.backends.WireLayout;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported circuit gives the interpreter's answer in the documented layout, with padding 0. */
class ExportTest {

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
  void aRejectedBidIsNotInThePadding() {
    Program program = CompiledFiles.compile(CompiledFiles.own("padded")).program();
    List<Argument> unknown = List.of(Argument.unknown(), Argument.unknown());
    BristolReader circuit =
        ExportedCall.export(new Callee(program, "~accept", new Pipeline()), unknown);
    assertThat(
            circuit.evaluate(WireLayout.secrets(List.of(new BoxedInt(4321), new BoxedInt(9999)))))
        .containsExactly(Collections.nCopies(33, false));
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
    Optional<ExportedCall> call =
        ExportedCall.of(
            new Callee(program, name, new Pipeline()),
            name,
            arguments,
            concealed,
            term -> run(program, term));
    call.ifPresent(outputs -> assertThat(outputs.actual()).as(name).isEqualTo(outputs.expected()));
    return call.isPresent() ? 1 : 0;
  }

  static Term conceal(Term type, Term value, Optional<Term> view) {
    if (type instanceof Psi psi) {
      Term at = view.orElseThrow();
      return new PsiPair(psi.oadt(), at, Terms.apply(Method.SECTION.of(psi.oadt()), at, value));
    }
    return type == Base.OINT ? new Unary(UnaryOp.INT_SECTION, value) : value;
  }

  static Term run(Program program, Term term) {
    return new Interpreter(program).run(term, Padding.ZEROS, 20_000_000).result().orElseThrow();
  }
}
