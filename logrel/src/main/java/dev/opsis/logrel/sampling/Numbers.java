package dev.opsis.logrel.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The integers of one case: small ones, the extremes, the program's literals, and repeats. */
final class Numbers {
  private static final long LARGEST_CODE = 0xFFFF_FFFFL;
  private static final int[] EXTREMES = {
    Integer.MIN_VALUE,
    Integer.MAX_VALUE,
    -1,
    Integer.MIN_VALUE + 1,
    Integer.MAX_VALUE - 1,
    1 << 16,
    255,
    256
  };

  /** A literal up to this may be a length or a depth at which something goes wrong. */
  private static final int LARGEST_COUNT = 64;

  private final RecordedChoices choices;
  private final List<Long> literals;
  private final List<Integer> earlier = new ArrayList<>();
  private final double smallness;
  private boolean drewLarge;

  Numbers(RecordedChoices choices, List<Long> literals) {
    this.choices = choices;
    this.literals = literals;
    this.smallness = choices.bias(0.5, 0.1, 0.5, 1);
  }

  int integer() {
    return integer(true);
  }

  private int integer(boolean wild) {
    int value =
        decode(choices.draw(LARGEST_CODE, 1, r -> encode(wild ? sample(r) : (int) count(r))));
    earlier.add(value);
    return value;
  }

  /** A public {@code int}; unless it is wild, one that could count the rounds of a loop. */
  int publicInteger(boolean wild) {
    return (int) noted(integer(wild));
  }

  long natural(boolean wild) {
    return noted(
        choices.draw(
            Long.MAX_VALUE,
            1,
            r -> wild && r.nextInt(4) == 0 ? Math.abs((long) sample(r)) : count(r)));
  }

  /** Whether a public number was drawn that no loop could count down from. */
  boolean drewLarge() {
    return drewLarge;
  }

  private long noted(long value) {
    drewLarge |= value < 0 || value > LARGEST_COUNT;
    return value;
  }

  /** An {@code int} in a view, where it usually counts something; if wild, any one. */
  int viewInteger(boolean wild) {
    // Counts have the small codes here, so that enumeration and shrinking stay among them.
    int value =
        (int)
            choices.draw(
                LARGEST_CODE,
                choices.size(),
                r -> Integer.toUnsignedLong(wild ? sample(r) : (int) count(r)));
    earlier.add(value);
    return value;
  }

  long viewNatural(boolean wild) {
    return choices.draw(
        Long.MAX_VALUE, choices.size(), r -> wild ? Math.abs((long) sample(r)) : count(r));
  }

  private long count(SplittableRandom r) {
    long literal = nearLiteral(r);
    if (r.nextInt(8) == 0 && literal >= 0 && literal <= LARGEST_COUNT) {
      return literal;
    }
    return r.nextInt(3) == 0 ? choices.size() : r.nextInt(choices.size() + 1);
  }

  private int sample(SplittableRandom r) {
    if (r.nextDouble() < smallness) {
      return r.nextInt(-2, choices.size() + 4);
    }
    return switch (r.nextInt(5)) {
      case 0 -> EXTREMES[r.nextInt(EXTREMES.length)];
      case 1, 2 -> (int) nearLiteral(r);
      case 3 -> earlier.isEmpty() ? r.nextInt(-1000, 1000) : earlier.get(r.nextInt(earlier.size()));
      default -> r.nextInt();
    };
  }

  private long nearLiteral(SplittableRandom r) {
    return literals.get(r.nextInt(literals.size())) + (r.nextBoolean() ? 0 : r.nextInt(-1, 2));
  }

  /** Orders the integers 0, 1, -1, 2, -2 and so on. */
  private static long encode(int value) {
    return Math.min(LARGEST_CODE, value > 0 ? 2L * value - 1 : -2L * value);
  }

  private static int decode(long code) {
    return (int) (code % 2 == 1 ? (code + 1) / 2 : -code / 2);
  }
}
