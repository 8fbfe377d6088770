package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.Result;
import dev.opsis.runtime.WrapException;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.support.WrapSearch;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.List;
import java.util.Optional;

/** Warns when a number wraps on the inputs of a local run, which has them all in the clear. */
final class WrapWarning {
  /** Up to this many gates, a second run with flags is cheap enough to make unasked. */
  private static final long RECHECKED_GATES = 20_000_000;

  private final Compilation compilation;
  private final ElaboratedFile file;
  private final FunctionCall call;
  private final List<Argument> arguments;
  private final Terminal terminal;

  WrapWarning(
      Compilation compilation, FunctionCall call, List<Argument> arguments, Terminal terminal) {
    this.compilation = compilation;
    this.file = (ElaboratedFile) compilation.elaboration();
    this.call = call;
    this.arguments = arguments;
    this.terminal = terminal;
  }

  /** Runs the plain function, and warns at its first wrap. False if it takes too long to say. */
  boolean search() {
    Optional<String> plain = plainFunction(call.name());
    List<Term> values =
        plain.isPresent()
            ? arguments.stream().map(argument -> argument.value().orElseThrow()).toList()
            : new Callee(call.program(), call.name(), new Pipeline()).concealed(arguments);
    WrapSearch.Finding finding = WrapSearch.of(this::definition, plain.orElse(call.name()), values);
    if (finding instanceof WrapSearch.Wrap wrap) {
      warn(
          wrap.place().map(this::span).orElseGet(this::callee),
          "on these inputs, " + (wrap.type() == Base.INT ? "an int" : "a long") + " wraps here",
          wrap.type() == Base.INT
              ? "compute with long, through to_long"
              : "compute in smaller units");
    }
    return !(finding instanceof WrapSearch.Unfinished);
  }

  /** Asks the circuit instead, which shares the calls that the plain function repeats. */
  void recheck(Result result) {
    try {
      if (result.stats().gates() <= RECHECKED_GATES
          && !call.program().function(call.name()).leaky()) {
        call.function().checked().run(Backend.PLAIN, arguments);
        return;
      }
    } catch (WrapException e) {
      warn(
          callee(),
          "on these inputs, a number wraps in a call of this function",
          "compute with long, or in smaller units");
      return;
    } catch (LimitException e) {
      // The flags made the circuit too large, which the remark covers.
    }
    terminal.remark(
        "opsis: note: this call is too long to search for numbers that wrap; --checked finds them");
  }

  private void warn(Span span, String message, String advice) {
    terminal.remark(
        file.placed(
                Diagnostic.warning(span, message + ", so the result may be wrong")
                    .help(advice + "; --checked makes a wrong result an error"))
            .render());
  }

  /** The function that this one is lifted from, through any other names for it. */
  private Optional<String> plainFunction(String name) {
    String current = name;
    for (int aliases = call.program().functions().size(); aliases > 0; aliases--) {
      Optional<LiftGoal> goal = goal(current);
      if (goal.isPresent() || !(call.program().function(current).body() instanceof Global other)) {
        return goal.map(LiftGoal::function);
      }
      current = other.name();
    }
    return Optional.empty();
  }

  private Optional<LiftGoal> goal(String name) {
    return file.goals().stream().filter(goal -> goal.name().equals(name)).findFirst();
  }

  /** With marks, unless it was generated and so has no text of its own. */
  private Term definition(String name) {
    boolean isWritten =
        goal(name).isEmpty()
            && file.span(name).filter(span -> span.text().startsWith("fn")).isPresent();
    return isWritten ? file.marked(name) : compilation.program().function(name).body();
  }

  private Span span(WrapSearch.Place place) {
    return file.span(place.function()).orElseThrow().source().span(place.start(), place.end());
  }

  private Span callee() {
    return file.span(call.name())
        .or(() -> goal(call.name()).map(LiftGoal::span))
        .orElseGet(() -> file.source().span(0, 0));
  }
}
