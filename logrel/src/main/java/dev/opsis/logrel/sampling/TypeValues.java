package dev.opsis.logrel.sampling;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value ω of each OADT at each view, built once by the reference interpreter. A type has no
 * padding and no secret in it, so it always has the same value. The plain interpreter builds it
 * again at every {@code ~inl}, which makes a section quadratic in the view.
 */
public final class TypeValues {
  /** More types than this, each waiting for the next, would fill the heap. */
  private static final int DEEPEST = 300_000;

  private final Interpreter plain;
  private final Interpreter recalling;
  private final Map<Term, Built> known = new HashMap<>();
  private final Deque<Building> waiting = new ArrayDeque<>();
  private final ViewApplications applications = new ViewApplications();
  private long work;
  private long limit;

  /** The type that the one on top of {@link #waiting} has just found that it needs. */
  private @Nullable Term needed;

  /** What became of a closed type. */
  public sealed interface Result {}

  /** Its value, which the plain interpreter would take {@code steps} to reach. */
  public record Built(Term omega, long steps) implements Result {}

  /** It has no value: unfolding it comes back to the same OADT at the same view. */
  public record Circular() implements Result {}

  /** It may have a value, but not within the work that was allowed. */
  public record TooLarge() implements Result {}

  /** Building it is stuck, or passes the limit of {@code uint}. */
  public record Broken(Outcome outcome) implements Result {}

  /** A run has used up its allowance on types or on padding. */
  static final class Spent extends RuntimeException {
    Spent() {
      super(null, null, false, false);
    }
  }

  private final class Building {
    final Term type;
    final Machine machine;
    long saved;

    Building(Term type) {
      this.type = type;
      this.machine = recalling.start(type, Padding.ZEROS);
    }
  }

  public TypeValues(Interpreter plain) {
    this.plain = plain;
    this.recalling = new Interpreter(plain.program(), plain.contexts(), new Recall());
  }

  /** The interpreter that builds the types. */
  Interpreter plain() {
    return plain;
  }

  /** The same interpreter, but S-OADT steps straight to ω. It throws {@link Spent}. */
  Interpreter recalling(long allowance) {
    limit = LongMath.saturatedAdd(work, allowance);
    return recalling;
  }

  /** The steps spent on building types, and the cells of padding made, so far. */
  public long work() {
    return work;
  }

  /** Builds a closed type within {@code allowance} further steps. */
  public Result of(Term type, long allowance) {
    limit = LongMath.saturatedAdd(work, allowance);
    return build(type);
  }

  private Result build(Term type) {
    Set<Term> open = new HashSet<>();
    if (!known.containsKey(type)) {
      waiting.push(new Building(type));
      open.add(type);
    }
    try {
      while (!waiting.isEmpty()) {
        Building top = waiting.element();
        if (work > limit || waiting.size() > DEEPEST) {
          return new TooLarge();
        } else if (top.machine.advance() == null) {
          if (!(top.machine.outcome() instanceof Outcome.Value done)) {
            return new Broken(top.machine.outcome());
          }
          known.put(
              top.type, new Built(done.value(), LongMath.saturatedAdd(done.steps(), top.saved)));
          waiting.pop();
        } else if (needed == null) {
          work++;
        } else if (open.add(needed)) {
          waiting.push(new Building(needed));
          needed = null;
        } else {
          return new Circular();
        }
      }
      return requireNonNull(known.get(type));
    } finally {
      waiting.clear();
      needed = null;
    }
  }

  private final class Recall extends Reductions {
    @Override
    public @Nullable Step reduce(Term redex, Program program, Padding padding) {
      if (redex instanceof Arbitrary || redex instanceof OMatch) {
        return plain
            .reductions()
            .reduce(redex, program, waiting.isEmpty() ? metered(padding) : padding);
      } else if (!(redex instanceof OadtApp)) {
        Step step = applications.recall(redex);
        if (step == null) {
          step = plain.reductions().reduce(redex, program, padding);
          applications.note(redex, step);
        }
        return step;
      }
      Built built = known.get(redex);
      Building top = waiting.peek();
      if (top == null) {
        Result result = built == null ? build(redex) : built;
        if (result instanceof Built value) {
          return new Step(Rule.S_OADT, value.omega());
        } else if (!(result instanceof Broken)) {
          throw new Spent();
        }
      } else if (built != null) {
        top.saved = LongMath.saturatedAdd(top.saved, built.steps() - 1);
        return new Step(Rule.S_OADT, built.omega());
      } else if (top.machine.steps() > 0 || !redex.equals(top.type)) {
        // It stands still for one step, which does not count, and tries again when that type is
        // built.
        needed = redex;
        top.saved--;
        return new Step(Rule.S_OADT, redex);
      }
      return plain.reductions().reduce(redex, program, padding);
    }
  }

  /** A type that is shared can be exponentially larger than the steps that it took. */
  private Padding metered(Padding padding) {
    return new Padding() {
      @Override
      public int word() {
        return padding.word();
      }

      @Override
      public Term of(Term omega) {
        if (++work > limit) {
          throw new Spent();
        }
        return Padding.super.of(omega);
      }
    };
  }
}
