package dev.opsis.logrel.sampling;

import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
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

  private static final long[] LONG_EXTREMES = {
    Long.MIN_VALUE,
    Long.MAX_VALUE,
    Long.MIN_VALUE + 1,
    Long.MAX_VALUE - 1,
    1L << 31,
    (1L << 32) - 1,
    1L << 32,
    -(1L << 32)
  };

  /** A literal up to this may be a length or a depth at which something goes wrong. */
  private static final int LARGEST_COUNT = 64;

  /** The numbers of a stretched case that are not among its counts stay below this. */
  private static final int STRETCHED_REST = 4;

  private final RecordedChoices choices;
  private final List<Long> literals;
  private final List<Integer> earlier = new ArrayList<>();
  private final List<Long> earlierLongs = new ArrayList<>();
  private final double smallness;
  private boolean drewLarge;

  Numbers(RecordedChoices choices, List<Long> literals) {
    this.choices = choices;
    this.literals = literals;
    this.smallness = choices.bias(0.5, 0.1, 0.5, 1);
  }

  int integer() {
    return integer(true, OptionalLong.empty());
  }

  long longInteger() {
    return longInteger(true, OptionalLong.empty());
  }

  /**
   * Two decisions: an {@code int}, and how many times 2^32 to add, which enumeration leaves at 0.
   */
  private long longInteger(boolean wild, OptionalLong given) {
    long[] wanted = new long[1];
    int low =
        decode(
            choices.draw(
                LARGEST_CODE,
                1,
                r -> {
                  wanted[0] = given.orElseGet(() -> wild ? sampleLong(r) : count(r));
                  return encode((int) wanted[0]);
                }));
    int high =
        decode(
            choices.draw(LARGEST_CODE, 0, r -> encode((int) ((wanted[0] - low) >> Integer.SIZE))));
    long value = low + ((long) high << Integer.SIZE);
    earlierLongs.add(value);
    return value;
  }

  private long sampleLong(SplittableRandom r) {
    if (r.nextDouble() < smallness) {
      return sample(r);
    }
    return switch (r.nextInt(5)) {
      case 0 -> LONG_EXTREMES[r.nextInt(LONG_EXTREMES.length)];
      case 1 -> nearLiteral(r);
      case 2 -> sample(r);
      // An earlier number, or one that agrees with it in its low half alone.
      case 3 ->
          earlierLongs.isEmpty()
              ? r.nextLong()
              : earlierLongs.get(r.nextInt(earlierLongs.size()))
                  + (r.nextInt(4) == 0 ? 1L << Integer.SIZE : 0);
      default -> r.nextLong();
    };
  }

  private int integer(boolean wild, OptionalLong given) {
    int value =
        decode(
            choices.draw(
                LARGEST_CODE,
                1,
                r -> encode((int) given.orElseGet(() -> wild ? sample(r) : count(r)))));
    earlier.add(value);
    return value;
  }

  /**
   * Numbers for public values; unless they are wild, ones that could count the rounds of a loop.
   */
  PublicValues.Scalars inValues(boolean wild) {
    return new PublicValues.Scalars() {
      @Override
      public Term integer(OptionalLong given) {
        return new IntLit((int) noted(Numbers.this.integer(wild, given)));
      }

      @Override
      public Term longInteger(OptionalLong given) {
        return new LongLit(noted(Numbers.this.longInteger(wild, given)));
      }

      @Override
      public Term natural(OptionalLong given) {
        return new UIntLit(
            noted(
                choices.draw(
                    Long.MAX_VALUE,
                    1,
                    r ->
                        given.orElseGet(
                            () ->
                                wild && r.nextInt(4) == 0
                                    ? Math.abs((long) sample(r))
                                    : count(r)))));
      }

      @Override
      public boolean fieldsCount() {
        return false;
      }
    };
  }

  /** Whether a public number was drawn that no loop could count down from. */
  boolean drewLarge() {
    return drewLarge;
  }

  private long noted(long value) {
    drewLarge |= value < 0 || value > LARGEST_COUNT;
    return value;
  }

  /** Numbers for views, where they usually count something; if wild, any ones. */
  PublicValues.Scalars inViews(boolean wild) {
    return new PublicValues.Scalars() {
      @Override
      public Term integer(OptionalLong given) {
        // Counts have the small codes here, so that enumeration and shrinking stay among them.
        int value =
            (int)
                choices.draw(
                    LARGEST_CODE,
                    choices.size(),
                    r ->
                        given.orElseGet(
                            () -> Integer.toUnsignedLong(wild ? sample(r) : (int) count(r))));
        earlier.add(value);
        return new IntLit(value);
      }

      @Override
      public Term longInteger(OptionalLong given) {
        return new LongLit(
            wild ? Numbers.this.longInteger(true, given) : ((IntLit) integer(given)).value());
      }

      @Override
      public Term natural(OptionalLong given) {
        return new UIntLit(
            choices.draw(
                Long.MAX_VALUE,
                choices.size(),
                r -> given.orElseGet(() -> wild ? Math.abs((long) sample(r)) : count(r))));
      }

      @Override
      public boolean fieldsCount() {
        return true;
      }
    };
  }

  private long count(SplittableRandom r) {
    if (choices.isStretched()) {
      return r.nextInt(STRETCHED_REST);
    }
    long literal = nearLiteral(r);
    if (r.nextInt(8) == 0 && literal >= 0 && literal <= LARGEST_COUNT) {
      return literal;
    }
    return r.nextInt(3) == 0 ? choices.size() : r.nextInt(choices.size() + 1);
  }

  private int sample(SplittableRandom r) {
    if (r.nextDouble() < smallness) {
      return r.nextInt(-2, (choices.isStretched() ? STRETCHED_REST : choices.size()) + 4);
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
