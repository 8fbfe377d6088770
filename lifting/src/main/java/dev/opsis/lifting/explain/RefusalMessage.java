package dev.opsis.lifting.explain;

import dev.opsis.lifting.rules.Site;
import dev.opsis.lifting.search.Gap;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.LiftGoal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words a refusal as an error at its {@code %lift}. */
public record RefusalMessage(Elaboration elaboration) {
  /** A longer chain is shown by its two ends. */
  private static final int CALLS_SHOWN = 10;

  public Diagnostic of(LiftGoal goal, List<Refusal.Obstacle> obstacles) {
    String reasons =
        obstacles.stream()
            .map(o -> reason(o.gap()))
            .distinct()
            .collect(Collectors.joining(", and "));
    Diagnostic error =
        Diagnostic.error(
            goal.span(),
            "cannot lift %s to %s%s"
                .formatted(
                    goal.function(),
                    Printer.plain(goal.policy()),
                    reasons.isEmpty() ? "" : ": " + reasons));
    for (Refusal.Obstacle obstacle : obstacles) {
      error = note(calls(error, obstacle.chain()), obstacle.site(), place(obstacle.gap()));
      error = error.help(advice(obstacle.gap()));
    }
    return error;
  }

  /** The first call is the {@code %lift} itself. */
  private Diagnostic calls(Diagnostic error, List<Refusal.Call> chain) {
    Diagnostic result = error;
    for (int i = 1; i < chain.size(); i++) {
      Refusal.Call call = chain.get(i);
      if (i <= CALLS_SHOWN / 2 || i >= chain.size() - CALLS_SHOWN / 2) {
        result = note(result, call.site(), call.site().function() + " calls " + call.callee());
      } else if (i == CALLS_SHOWN / 2 + 1) {
        result = result.note("and so on, for " + (chain.size() - 1 - CALLS_SHOWN) + " more calls");
      }
    }
    return result;
  }

  private Diagnostic note(Diagnostic error, Site site, String text) {
    Optional<Span> function = elaboration.span(site.function());
    if (!site.isKnown() || function.isEmpty()) {
      return error.note(text);
    }
    // A derived function has no text of its own, so its %derive stands for every place in it.
    Span whole = function.get();
    boolean written = !whole.text().matches("(?s)obliv\\s*~.*");
    return error.note(written ? whole.source().span(site.start(), site.end()) : whole, text);
  }

  /**
   * Whether the instance exists, but was withheld because it depends on the lifting in question.
   */
  private boolean isWithheld(Gap.Missing missing) {
    return elaboration.program().findFunction(missing.instance()).isPresent();
  }

  private String reason(Gap gap) {
    if (gap instanceof Gap.Missing missing) {
      return isWithheld(missing)
          ? missing.instance() + " needs a %lift that would go through it"
          : missing.oadt() + " has no #" + missing.suffix();
    } else if (gap instanceof Gap.Unmergeable choice) {
      return "a secret chooses between values of type " + Printer.plain(choice.type());
    } else if (gap instanceof Gap.Opaque opaque) {
      return opaque.site().function() + " is not ordinary public code";
    }
    return switch (((Gap.Leak) gap).use()) {
      case POLICY -> "the policy makes public something that depends on a secret";
      case FIELD -> "a secret goes into a public field";
      case COMPARAND -> "a secret is compared with a structural =";
      case EXACT, PLAIN -> "a secret is used where a public value is needed";
    };
  }

  private static String place(Gap gap) {
    if (gap instanceof Gap.Missing missing) {
      return "this " + need(missing);
    } else if (gap instanceof Gap.Leak leak) {
      return "this is a secret of type " + Printer.plain(leak.secret()) + ", but must be public";
    } else if (gap instanceof Gap.Unmergeable choice) {
      return "the branch taken here is secret, and %s cannot hide it"
          .formatted(Printer.plain(choice.type()));
    }
    return "this is outside the simply typed, public language that %lift reads";
  }

  private static String need(Gap.Missing missing) {
    String type = "#" + missing.oadt();
    String suffix = missing.suffix();
    if (suffix.equals(Method.JOIN.suffix()) || suffix.equals(Method.RESHAPE.suffix())) {
      return "branches on a secret, so its results of type " + type + " must be merged";
    } else if (suffix.equals(Method.VIEW.suffix())) {
      return "is public, and must become a " + type;
    } else if (suffix.equals(Method.MATCH.suffix())) {
      return "takes a " + type + " apart";
    }
    return suffix.endsWith("#coerce")
        ? "is a %s, and must become a #%s".formatted(type, suffix.substring(0, suffix.indexOf('#')))
        : "builds a " + type;
  }

  private String advice(Gap gap) {
    if (gap instanceof Gap.Missing missing && isWithheld(missing)) {
      return "write " + missing.instance() + " without %lift, and call no lifted function from it";
    } else if (gap instanceof Gap.Missing missing) {
      boolean both =
          missing.suffix().equals(Method.JOIN.suffix())
              && !elaboration.program().structures().has(missing.oadt(), Method.RESHAPE);
      return "define %s%s, or use an OADT that has %s in the policy"
          .formatted(
              missing.instance(),
              both ? " and " + Method.RESHAPE.of(missing.oadt()).name() : "",
              both ? "them" : "it");
    } else if (gap instanceof Gap.Opaque opaque) {
      return "write its private version as " + opaque.site().function() + "#lift#name";
    } else if (gap instanceof Gap.Unmergeable choice) {
      return choice.type() instanceof DataType data
          ? "give " + data.name() + " an OADT with a #join; opsis derive writes one"
          : "use " + (choice.type() == Base.UINT ? "int" : "a data type with an OADT") + " instead";
    }
    Gap.Leak leak = (Gap.Leak) gap;
    return switch (leak.use()) {
      case POLICY -> "put " + Printer.plain(leak.secret()) + " there in the policy";
      case FIELD ->
          "give the type an OADT whose constructor hides that field; opsis derive writes one";
      case COMPARAND -> "compare it field by field, in a function of your own";
      case EXACT, PLAIN -> "make the secret public in the policy, or what it flows to private";
    };
  }
}
