package dev.opsis.logrel.sampling;

import dev.opsis.logrel.Judgment;
import java.util.function.Supplier;

/** Ends a case early, from inside a generator or a premise. */
public final class Reached extends RuntimeException {
  private final Judgment judgment;

  public Reached(Judgment judgment) {
    super(null, null, false, false);
    this.judgment = judgment;
  }

  /** The judgment of a case, whether it returns one or ends early. */
  public static Judgment judge(Supplier<Judgment> check) {
    try {
      return check.get();
    } catch (Reached e) {
      return e.judgment;
    }
  }

  public Judgment judgment() {
    return judgment;
  }
}
