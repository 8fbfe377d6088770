package dev.opsis.staging.eval;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Deferred;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Packed;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.HashMap;
import java.util.Map;

/**
 * Multiplexes whole values: the paper's smart arrays. Equal parts, padding, and the side of a sum
 * that its tag rules out cost no gate. Subclass it to replace a rule.
 */
public class Merger implements Deferred.Multiplexer {
  protected final Circuit circuit;

  /**
   * Results for sums with two live sides. The sides share parts, which would otherwise be merged
   * once for each path.
   */
  private final Map<Alternative, Value> twoSided = new HashMap<>();

  public Merger(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Without smart arrays: padding is zeros, and every cell of it is multiplexed. */
  public static Merger plain(Circuit circuit) {
    return new Merger(circuit) {
      @Override
      protected Value side(int c, Value a, boolean aMatters, Value b, boolean bMatters) {
        return mux(c, a, b);
      }

      @Override
      protected Value arbitrary(int c, Value a, Value b) {
        return mux(c, Hole.close(a), Hole.close(b));
      }
    };
  }

  /** {@code ~if c then a else b}, where {@code c} is not a constant. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public final Value mux(int c, Value a, Value b) {
    if (a == b) {
      return a;
    } else if (a instanceof Word x && b instanceof Word y) {
      return Word.of(circuit, circuit.muxWord(c, x.wire(), y.wire()));
    } else if (a instanceof Tagged x && b instanceof Tagged y) {
      return x.hasTwoSides() && y.hasTwoSides() ? remembered(c, x, y) : sums(c, x, y);
    } else if (a instanceof Tuple x && b instanceof Tuple y && !(a instanceof Packed)) {
      return pairs(c, x, y);
    }
    return unlike(c, a, b);
  }

  /** A choice between public values, whose types may differ. Only numbers and bits merge. */
  public final Value fork(int c, Value a, Value b) {
    if (a instanceof Bit x && b instanceof Bit y) {
      return Bit.of(circuit.muxBit(c, x.wire(), y.wire()));
    } else if (Word.isInteger(a)
        && Word.isInteger(b)
        && Word.widthOf(circuit, a) == Word.widthOf(circuit, b)) {
      return Word.of(circuit, circuit.muxWord(c, Word.wireOf(circuit, a), Word.wireOf(circuit, b)));
    }
    if (a.equals(b)) {
      return a;
    } else if (circuit.isWrappedConstant(c)) {
      // Later code takes a view and its value apart, and would pair one's view with the other's.
      throw new StagingFailure.Limit(
          "a public number wraps, and the shape of a value depends on it");
    }
    return new Alternative(c, a, b);
  }

  protected Value pairs(int c, Tuple a, Tuple b) {
    return new Tuple(mux(c, a.left, b.left), mux(c, a.right, b.right));
  }

  /** Where {@code a} is chosen, {@code c} holds, so a tag that equals {@code c} is known too. */
  protected Value sums(int c, Tagged a, Tagged b) {
    int aTag = a.tag == c ? Wires.TRUE : a.tag == Wires.not(c) ? Wires.FALSE : a.tag;
    int bTag = b.tag == c ? Wires.FALSE : b.tag == Wires.not(c) ? Wires.TRUE : b.tag;
    return new Tagged(
        Tags.mux(circuit, c, aTag, bTag),
        side(c, a.left, aTag != Wires.FALSE, b.left, bTag != Wires.FALSE),
        side(c, a.right, aTag != Wires.TRUE, b.right, bTag != Wires.TRUE));
  }

  /** One side of two sums. A payload does not matter when its sum is known to be on the other. */
  protected Value side(int c, Value a, boolean aMatters, Value b, boolean bMatters) {
    return aMatters && bMatters ? defer(c, a, b) : aMatters ? a : bMatters ? b : Zero.VALUE;
  }

  /**
   * Where {@code if c then xs else Cons x (f rest)} recurses, every level multiplexes the same
   * tail. Absorbed before they make gates, those are one multiplexer for each cell, not one for
   * each level.
   */
  @SuppressWarnings("ReferenceEquality")
  private Value defer(int c, Value a, Value b) {
    if (a == b || !isCompound(b) || !(a instanceof Deferred || branches(a) == 1)) {
      return mux(c, a, b);
    } else if (b instanceof Deferred inner && (inner.onTrue == a || inner.onFalse == a)) {
      return absorb(c, a, inner);
    } else if (a instanceof Deferred inner && (inner.onTrue == b || inner.onFalse == b)) {
      return absorb(Wires.not(c), b, inner);
    }
    return new Deferred(c, a, b, this);
  }

  /**
   * {@code ~if c then shared else inner}, where {@code shared} is a branch of {@code inner} too.
   */
  @SuppressWarnings("ReferenceEquality")
  private Value absorb(int c, Value shared, Deferred inner) {
    boolean first = inner.onTrue == shared;
    int either = circuit.or(c, first ? inner.condition : Wires.not(inner.condition));
    return either == Wires.TRUE
        ? shared
        : new Deferred(either, shared, first ? inner.onFalse : inner.onTrue, this);
  }

  /**
   * Counts the fields that are recursive sums. Deferring pays only when there is one, as in a list;
   * a tree is too shallow.
   */
  private static int branches(Value payload) {
    int count = 0;
    Value rest = payload;
    for (; rest instanceof Tuple tuple; rest = tuple.right) {
      count += tuple.left instanceof Tuple ? branches(tuple.left) : isRecursive(tuple.left) ? 1 : 0;
    }
    return count + (isRecursive(rest) ? 1 : 0);
  }

  private static boolean isRecursive(Value field) {
    return field instanceof Tagged sum && (isCompound(sum.right) || isCompound(sum.left));
  }

  private static boolean isCompound(Value value) {
    return value instanceof Tuple || value instanceof Deferred || value instanceof Tagged;
  }

  /**
   * One branch is an undecided {@link Hole}. Making it equal to the other branch saves the
   * multiplexer.
   */
  protected Value arbitrary(int c, Value a, Value b) {
    return a instanceof Hole hole ? hole.decide(b) : ((Hole) b).decide(a);
  }

  private Value remembered(int c, Tagged a, Tagged b) {
    Alternative key = new Alternative(c, a, b);
    Value merged = twoSided.get(key);
    if (merged == null) {
      merged = sums(c, a, b);
      twoSided.put(key, merged);
    }
    return merged;
  }

  @SuppressWarnings("ReferenceEquality")
  private Value unlike(int c, Value a, Value b) {
    if (a instanceof Deferred || b instanceof Deferred) {
      return mux(c, Deferred.force(a), Deferred.force(b));
    } else if (a instanceof Hole || b instanceof Hole) {
      Value x = Hole.follow(a);
      Value y = Hole.follow(b);
      return x == a && y == b ? arbitrary(c, a, b) : mux(c, x, y);
    } else if (a instanceof Zero && !(zeroLike(b) instanceof Zero)) {
      return mux(c, zeroLike(b), b);
    } else if (b instanceof Zero && !(zeroLike(a) instanceof Zero)) {
      return mux(c, a, zeroLike(a));
    }
    return fork(c, a, b);
  }

  /** Padding, unfolded one level into the form of {@code other}. */
  private Value zeroLike(Value other) {
    if (other instanceof Tagged) {
      return Tagged.ZEROS;
    } else if (other instanceof Tuple) {
      return Tuple.ZEROS;
    }
    return other instanceof Bit
        ? Bit.FALSE
        : Word.isInteger(other) ? Int.zero(Word.widthOf(circuit, other)) : Zero.VALUE;
  }
}
