package dev.opsis.runtime.internal.engine;

import dev.opsis.circuit.Adder;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowering;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** The word operators of the engine, compiled from one {@link Lowering}. Safe for many threads. */
public final class Gadgets {
  public static final Gadgets STANDARD = new Gadgets(Lowering::new);

  private final BiFunction<Circuit, Adder, Lowering> lowerings;
  private final Map<Gadget.Spec, Gadget> fixed = new ConcurrentHashMap<>();

  public Gadgets(BiFunction<Circuit, Adder, Lowering> lowerings) {
    this.lowerings = lowerings;
  }

  /** The same operators for an export, where depth costs nothing. */
  public Lowering lowering() {
    return lowerings.apply(new Circuit(), Adder.RIPPLE);
  }

  /** Only those that no program can vary are kept. */
  Gadget get(Gadget.Spec spec) {
    return spec.divisor() == 0
        ? fixed.computeIfAbsent(spec, key -> GadgetCompiler.compile(key, lowerings))
        : GadgetCompiler.compile(spec, lowerings);
  }
}
