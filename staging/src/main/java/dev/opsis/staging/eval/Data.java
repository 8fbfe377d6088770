package dev.opsis.staging.eval;

import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;

/** The operations that build values and take them apart. */
final class Data {
  private Data() {}

  record MakeVariant(int index) implements Operation {
    @Override
    public Value run(Value payload, Value unused, Stager stager) {
      return new Constructed(index, payload);
    }
  }

  enum MakeHole implements Operation {
    NEW;

    @Override
    public Value run(Value unused, Value alsoUnused, Stager stager) {
      return new Hole();
    }
  }

  enum MakeFormat implements Operation {
    SUM,
    PRODUCT;

    @Override
    public Value run(Value left, Value right, Stager stager) {
      if (left instanceof Format a && right instanceof Format b) {
        return this == SUM ? Format.sum(a, b) : Format.product(a, b);
      }
      return stager.retry(this, left, right, left instanceof Format, Format.UNIT);
    }
  }

  /** {@code ~prt} */
  enum Tag implements Operation {
    READ;

    @Override
    public Value run(Value sum, Value unused, Stager stager) {
      return Bit.of(condition(sum, stager));
    }
  }

  /**
   * {@code ~bool#r} and {@code ~int#r}. The wire stays closed until the reveal; padding becomes a
   * real 0.
   */
  record Retract(Value zero) implements Operation {
    @Override
    public Value run(Value secret, Value unused, Stager stager) {
      boolean plain = secret instanceof Bit || Word.isInteger(secret);
      return plain ? secret : stager.retry(secret, zero, form -> form);
    }
  }

  /** Takes the two types of a cast, and has no result of its own. */
  record CheckCast(String owner, int line) implements Operation {
    @Override
    public Value run(Value from, Value to, Stager stager) {
      // A type that depends on a revealed value cannot be judged before the reveal.
      if (!from.hasWires() && !to.hasWires() && !from.equals(to)) {
        throw new StagingFailure.FalseCast(owner, line);
      }
      return Zero.VALUE;
    }
  }

  static Tagged tagged(boolean left, Value payload) {
    return left
        ? new Tagged(Wires.TRUE, payload, Zero.VALUE)
        : new Tagged(Wires.FALSE, Zero.VALUE, payload);
  }

  static Value payload(boolean left, Value sum, Stager stager) {
    if (sum instanceof Tagged tagged) {
      return left ? tagged.forceLeft() : tagged.forceRight();
    }
    return stager.retry(sum, Tagged.ZEROS, form -> payload(left, form, stager));
  }

  /** The wire of a bit, or the tag of an oblivious sum. */
  static int condition(Value value, Stager stager) {
    if (value instanceof Tagged sum) {
      return sum.tag;
    } else if (value instanceof Bit bit) {
      return bit.wire();
    }
    return ((Bit) stager.retry(value, Bit.FALSE, form -> Bit.of(condition(form, stager)))).wire();
  }
}
