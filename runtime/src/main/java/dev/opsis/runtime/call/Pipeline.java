package dev.opsis.runtime.call;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.rebalance.Rebalancer;
import dev.opsis.mpc.CircuitBackends;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.RunListener;
import dev.opsis.staging.Disclosure;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.eval.Procedures;
import dev.opsis.staging.eval.Stager;
import java.security.SecureRandom;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The parts that a call is made of. Subclass it to replace one. */
public class Pipeline {
  private final Set<Optimisation> optimisations;
  private final boolean checked;
  private final Optional<RunListener> listener;

  /** The standard parts, with every optimisation. */
  public Pipeline() {
    this(EnumSet.allOf(Optimisation.class));
  }

  public Pipeline(Set<Optimisation> optimisations) {
    this(optimisations, false);
  }

  /** If it is {@code checked}, a result that has wrapped is an error. */
  public Pipeline(Set<Optimisation> optimisations, boolean checked) {
    this(optimisations, checked, Optional.empty());
  }

  /** With a {@code listener}, runs are watched. Without one, they pay nothing for that. */
  public Pipeline(
      Set<Optimisation> optimisations, boolean checked, Optional<RunListener> listener) {
    this.listener = listener;
    this.checked = checked;
    this.optimisations = Set.copyOf(optimisations);
  }

  public final Set<Optimisation> optimisations() {
    return optimisations;
  }

  public final boolean isChecked() {
    return checked;
  }

  public final Optional<RunListener> listener() {
    return listener;
  }

  public Circuit circuit() {
    return new Circuit();
  }

  public Merger merger(Circuit circuit) {
    return optimisations.contains(Optimisation.SMART_ARRAYS)
        ? new Merger(circuit)
        : Merger.plain(circuit);
  }

  public Stager stager(Procedures procedures, Merger merger) {
    return new Stager(procedures, merger, shortcuts());
  }

  public final Stager.Shortcuts shortcuts() {
    return new Stager.Shortcuts(
        optimisations.contains(Optimisation.RESHAPE_GUARD),
        optimisations.contains(Optimisation.MEMOISED_SIZES));
  }

  /** Wires with the values of {@code wires}, to be evaluated in their place. */
  public int[] rebalance(Circuit circuit, int[] wires, IntPredicate evaluated) {
    return optimisations.contains(Optimisation.REBALANCING)
        ? Rebalancer.rebalance(circuit, wires, evaluated)
        : wires;
  }

  public Lowerings lowerings() {
    return Lowerings.STANDARD;
  }

  /** What is opened for a wire: its value where it is {@code reached}, and otherwise 0. */
  public int mask(Circuit circuit, int reached, int wire) {
    return Disclosure.mask(circuit, reached, wire);
  }

  /** The source of every key and seed. */
  public SecureRandom random() {
    return new SecureRandom();
  }

  /** Sets up one party of a back end other than the interpreter. */
  public Participant join(Backend backend, Network network) {
    return CircuitBackends.named(backend.toString()).join(network, random());
  }
}
