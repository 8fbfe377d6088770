package dev.opsis.staging.value;

import org.jspecify.annotations.Nullable;

/**
 * A multiplexer that has not made its gates yet. It occurs only as a side of a {@link Tagged}.
 * While it waits, an outer multiplexer with the same branch can absorb it.
 */
public final class Deferred extends Value {
  /** Makes the gates of a deferred multiplexer when its value is needed. */
  public interface Multiplexer {
    Value mux(int condition, Value onTrue, Value onFalse);
  }

  public final int condition;
  public final Value onTrue;
  public final Value onFalse;
  private final Multiplexer multiplexer;
  private @Nullable Value result;

  public Deferred(int condition, Value onTrue, Value onFalse, Multiplexer multiplexer) {
    super(mix(mix(onTrue.hash, wire(condition)), onFalse.hash));
    this.condition = condition;
    this.onTrue = onTrue;
    this.onFalse = onFalse;
    this.multiplexer = multiplexer;
  }

  /** The value itself, or the result of its multiplexer. */
  public static Value force(Value value) {
    return value instanceof Deferred deferred ? deferred.result() : value;
  }

  private Value result() {
    if (result == null) {
      result = multiplexer.mux(condition, force(onTrue), force(onFalse));
    }
    return result;
  }

  @Override
  public ValueForm form() {
    return ValueForm.DEFERRED;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Deferred that
        && condition == that.condition
        && onTrue.equals(that.onTrue)
        && onFalse.equals(that.onFalse);
  }
}
