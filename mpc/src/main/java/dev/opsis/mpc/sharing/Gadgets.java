package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Lowerings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The word operators, each compiled to layers of bit gates on first use. Safe for many threads. */
final class Gadgets {
  private static final Gadgets STANDARD = new Gadgets(Lowerings.STANDARD);

  private final Lowerings lowerings;
  private final Map<Gadget.Spec, Gadget> fixed = new ConcurrentHashMap<>();

  private Gadgets(Lowerings lowerings) {
    this.lowerings = lowerings;
  }

  static Gadgets of(Lowerings lowerings) {
    return lowerings.equals(Lowerings.STANDARD) ? STANDARD : new Gadgets(lowerings);
  }

  boolean areStandard() {
    return lowerings.equals(Lowerings.STANDARD);
  }

  /** Divisions by a constant are not cached, since there is no bound on how many there are. */
  Gadget get(Gadget.Spec spec) {
    return spec.divisor() == 0
        ? fixed.computeIfAbsent(spec, key -> GadgetCompiler.compile(key, lowerings))
        : GadgetCompiler.compile(spec, lowerings);
  }
}
