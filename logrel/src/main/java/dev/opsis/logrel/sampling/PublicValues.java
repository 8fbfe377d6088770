package dev.opsis.logrel.sampling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws one value of a public type: full, sparse or lopsided, to the depth that the size allows. In
 * a stretched case its first numbers and depths are the case's counts.
 */
final class PublicValues {
  /** After this many constructors only the lowest ones are drawn. */
  private static final int MAX_NODES = 80;

  /** The most counts that one value takes. More would multiply into too large a case. */
  private static final int MAX_COUNTS = 3;

  /** A larger count is meant for a view, and no value is made that deep. */
  private static final long LONGEST_PATH = 500_000;

  /** How likely the parts beside a long path are to grow. */
  private static final double BESIDE = 0.15;

  private final Heights heights;
  private final RecordedChoices choices;
  private final Scalars scalars;
  private final int maxNodes;
  private final Set<String> stretched = new HashSet<>();
  private int nodes;
  private int counts;

  /** Draws the numbers, each of which may be given. */
  interface Scalars {
    Term integer(OptionalLong given);

    Term longInteger(OptionalLong given);

    Term natural(OptionalLong given);

    /** Whether an {@code int} in a constructor is likely to count something. */
    boolean fieldsCount();
  }

  /** A path on which the type {@code root} is to be entered {@code length} more times. */
  private record Path(DataType root, long length, double lean) {
    Path {
      length = length > LONGEST_PATH ? 1 : length;
    }
  }

  PublicValues(Heights heights, RecordedChoices choices, Scalars scalars) {
    this.heights = heights;
    this.choices = choices;
    this.scalars = scalars;
    this.maxNodes = choices.isLarge() ? Ints.saturatedCast(4L * choices.size()) : MAX_NODES;
  }

  Term of(Term type) {
    return of(
        type,
        choices.size(),
        choices.isStretched() ? BESIDE : choices.bias(0.5, 0.7, 0.9, 1),
        null);
  }

  /** A value of a data type that nests {@code length} deep, if it can and this is not a replay. */
  Term deep(DataType type, long length) {
    counts = MAX_COUNTS;
    return data(type, choices.size(), BESIDE, new Path(type, length, choices.bias(0, 1, 0.5)));
  }

  /** The same value with one part drawn again. */
  Term near(Term value, Term type) {
    if (value instanceof Ctor ctor
        && !ctor.constructor().fields().isEmpty()
        && choices.chance(0.8)) {
      return new Ctor(ctor.constructor(), near(ctor.argument(), ctor.constructor().argumentType()));
    } else if (value instanceof Pair pair && type instanceof Product product) {
      return choices.chance(0.6)
          ? new Pair(pair.left(), near(pair.right(), product.right()))
          : new Pair(near(pair.left(), product.left()), pair.right());
    }
    return of(type, Math.min(choices.size(), 1), 0.7, null);
  }

  private Term of(Term type, int height, double growth, @Nullable Path path) {
    if (type instanceof DataType data) {
      return data(data, height, growth, path == null ? begin(data) : path);
    } else if (type instanceof Product product) {
      double lean = product.left() instanceof DataType ? choices.bias(0, 0, 0, -1, 1) : 0;
      boolean left = path != null && goesLeft(path, product.left(), product.right());
      return new Pair(
          of(product.left(), height, lean < 0 ? growth / 3 : growth, left ? path : null),
          of(product.right(), height, lean > 0 ? growth / 3 : growth, left ? null : path));
    } else if (type instanceof Sum sum) {
      double right = path == null ? 0.5 : goesLeft(path, sum.left(), sum.right()) ? 0 : 1;
      Side side =
          Side.of(
              (height < 0 || nodes >= maxNodes)
                  ? heights.below(sum.left()) <= heights.below(sum.right())
                  : !choices.chance(right));
      return new Inj(side, sum, of(side.pick(sum.left(), sum.right()), height, growth, path));
    } else if (type == Base.BOOL) {
      return new BoolLit(choices.chance(0.5));
    } else if (type == Base.INT || type == Base.LONG) {
      OptionalLong given = nodes == 0 || scalars.fieldsCount() ? count() : OptionalLong.empty();
      return type == Base.INT ? scalars.integer(given) : scalars.longInteger(given);
    }
    checkArgument(type == Base.UNIT || type == Base.UINT, "not a public type: %s", type);
    return type == Base.UNIT ? Unit.VALUE : scalars.natural(count());
  }

  private Term data(DataType type, int height, double growth, @Nullable Path path) {
    List<Constructor> options = heights.fitting(type, nodes++ < maxNodes ? height : 0);
    if (options.isEmpty()) {
      throw new Reached(new Judgment.OutsideDomain(type));
    }
    int lowest =
        (int) options.stream().filter(c -> heights.of(c) == heights.of(options.get(0))).count();
    int[] onward =
        path == null || path.length() == 0
            ? new int[0]
            : IntStream.range(0, options.size())
                .filter(i -> heights.reaches(options.get(i).argumentType(), path.root()))
                .toArray();
    Constructor chosen =
        options.get(
            choices.below(
                options.size(),
                r -> {
                  if (onward.length > 0) {
                    return onward[r.nextInt(onward.length)];
                  }
                  return path == null && lowest < options.size() && r.nextDouble() < growth
                      ? r.nextInt(lowest, options.size())
                      : r.nextInt(lowest);
                }));
    Path rest =
        path == null || onward.length == 0
            ? null
            : new Path(
                path.root(), path.length() - (type.equals(path.root()) ? 1 : 0), path.lean());
    return new Ctor(chosen, of(chosen.argumentType(), height - 1, growth, rest));
  }

  /** The first value of each recursive type takes a count as its depth. */
  private @Nullable Path begin(DataType type) {
    if (!choices.isStretched() || !heights.isRecursive(type) || !stretched.add(type.name())) {
      return null;
    }
    OptionalLong length = count();
    return length.isEmpty() ? null : new Path(type, length.getAsLong(), choices.bias(0, 1, 0.5));
  }

  private boolean goesLeft(Path path, Term left, Term right) {
    return heights.reaches(left, path.root())
        && (!heights.reaches(right, path.root()) || choices.leans(path.lean()));
  }

  private OptionalLong count() {
    return counts++ < MAX_COUNTS ? choices.nextCount() : OptionalLong.empty();
  }
}
