package dev.opsis.staging.value;

/** A Ψ-pair. Unlike other pairs it cannot be multiplexed part by part. */
public final class Packed extends Tuple {
  public Packed(Value view, Value payload) {
    super(view, payload);
  }
}
