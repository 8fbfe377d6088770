package dev.opsis.mpc;

import dev.opsis.mpc.auto.Auto;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.garbling.Yao;
import dev.opsis.mpc.protocol.Gmw;
import dev.opsis.mpc.protocol.Plain;
import dev.opsis.mpc.protocol.Rep3;
import dev.opsis.mpc.sharing.SharingBackend;
import java.util.List;

/** Every back end. The tests of this module run on each one that is listed here. */
public final class CircuitBackends {
  private static final CircuitBackend GMW = new SharingBackend("gmw", 2, Gmw.COSTS, Gmw::new);
  private static final List<CircuitBackend> ALL =
      List.of(
          new SharingBackend("plain", 1, Plain.COSTS, (network, random) -> new Plain()),
          GMW,
          new SharingBackend("rep3", 3, Rep3.COSTS, Rep3::new),
          new Yao(),
          new Auto(GMW, new Yao()));

  private CircuitBackends() {}

  public static List<CircuitBackend> all() {
    return ALL;
  }

  /** The back end with this name, which must be that of one of {@link #all}. */
  public static CircuitBackend named(String name) {
    return ALL.stream()
        .filter(backend -> backend.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no back end " + name));
  }
}
