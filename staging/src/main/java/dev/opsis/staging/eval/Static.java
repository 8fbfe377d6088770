package dev.opsis.staging.eval;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import dev.opsis.semantics.term.Scope;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the compiler knows of a value. Pairs and functions stay unbuilt for as long as they can. */
sealed interface Static {
  /** How much code each use of it may add. */
  default int weight() {
    return 0;
  }

  /** Known only when the code runs. */
  record Slot(Emitter frame, int index) implements Static {
    /** The second result of the instruction whose first this is. */
    Slot second() {
      return new Slot(frame, index + 1);
    }
  }

  record Known(Value value) implements Static {}

  record Couple(Static left, Static right, boolean packed, int weight) implements Static {
    Couple(Static left, Static right, boolean packed) {
      this(left, right, packed, sum(List.of(left, right)));
    }
  }

  record Lambda(Scope body, Env env, int weight) implements Static {
    Lambda(Scope body, Env env) {
      this(body, env, Sizes.of(body.body(), index -> index == 0 ? 0 : env.get(index - 1).weight()));
    }
  }

  /** A global function with too few arguments. */
  record Partial(Procedure function, List<Static> arguments, int weight) implements Static {
    Partial(Procedure function, List<Static> arguments) {
      this(function, arguments, sum(arguments));
    }
  }

  /** The variables in scope, innermost first. */
  record Env(Static innermost, @Nullable Env outer) {
    static final Env EMPTY = new Env(new Known(Zero.VALUE), null);

    Env with(Static value) {
      return new Env(value, this);
    }

    Static get(int index) {
      Env env = this;
      for (int i = 0; i < index; i++) {
        env = requireNonNull(env.outer);
      }
      return env.innermost;
    }
  }

  private static int sum(List<Static> parts) {
    return parts.stream().mapToInt(Static::weight).reduce(1, IntMath::saturatedAdd);
  }
}
