package dev.opsis.logrel.sampling;

import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The steps that apply a global function to small views, as the interpreter first took them. Such a
 * step copies the whole function, types and all, and every case takes the same few again.
 */
final class ViewApplications {
  private static final int VIEWS = 16;

  /** This bounds the memory, for functions of many views. */
  private static final int MOST_KEPT = 4096;

  private final Map<String, Taken> functions = new HashMap<>();
  private int kept;

  /** The last step, if it is one of those. The applications of a function follow its unfolding. */
  private @Nullable Taken last;

  private static final class Taken {
    final Step step;
    final @Nullable Taken[] byView = new Taken[VIEWS];

    Taken(Step step) {
      this.step = step;
    }
  }

  /** The step of this redex, if it is known. */
  @Nullable Step recall(Term redex) {
    int view = view(redex);
    Taken taken =
        redex instanceof Global global
            ? functions.get(global.name())
            : last != null && view >= 0 ? last.byView[view] : null;
    if (taken == null) {
      return null;
    }
    last = taken;
    return taken.step;
  }

  /** Hears of a step that {@link #recall} did not know. */
  void note(Term redex, @Nullable Step step) {
    int view = view(redex);
    if (step != null && redex instanceof Global global) {
      last = new Taken(step);
      functions.put(global.name(), last);
    } else if (step != null && last != null && view >= 0 && kept < MOST_KEPT) {
      kept++;
      last.byView[view] = new Taken(step);
      last = last.byView[view];
    }
  }

  /** The view to which the redex applies the result of the last step, or -1. */
  private int view(Term redex) {
    return last != null
            && redex instanceof App call
            && Terms.same(call.function(), last.step.term())
            && call.argument() instanceof UIntLit view
            && view.value() < VIEWS
        ? (int) view.value()
        : -1;
  }
}
