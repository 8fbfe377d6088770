package dev.opsis.runtime;

import dev.opsis.mpc.net.Network;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A function of a checked and lifted program, ready to run. It is safe for many threads. Every
 * failure is a {@link RunException}.
 */
public final class PrivateFunction {
  private final Program program;
  private final String name;
  private final Set<Optimisation> optimisations;
  private final boolean checked;
  private final Optional<RunListener> listener;
  private final Callee callee;

  private PrivateFunction(
      Program program,
      String name,
      Set<Optimisation> optimisations,
      boolean checked,
      Optional<RunListener> listener) {
    this.listener = listener;
    this.checked = checked;
    this.program = program;
    this.name = name;
    this.optimisations = optimisations;
    callee = new Callee(program, name, new Pipeline(optimisations, checked, listener));
  }

  /**
   * The function with this name.
   *
   * @throws InputException when there is none, or it takes or returns a function or a computed type
   */
  public static PrivateFunction of(Program program, String name) {
    return new PrivateFunction(
        program, name, EnumSet.allOf(Optimisation.class), false, Optional.empty());
  }

  /** The same function with one optimisation off. All parties must switch off the same ones. */
  public PrivateFunction without(Optimisation optimisation) {
    Set<Optimisation> rest = new HashSet<>(optimisations);
    rest.remove(optimisation);
    return new PrivateFunction(program, name, rest, checked, listener);
  }

  /**
   * The same function with a secret flag for numbers that wrap. The recipients learn the flag, and
   * where it is set they get a {@link WrapException} and no value: from {@link #run}, or from the
   * {@link Result} of {@link #runAsParty}. All parties must agree on this. An export has no flag.
   *
   * @throws InputException for a {@code fn'}, part of which may run after the reveal
   */
  public PrivateFunction checked() {
    if (program.function(name).leaky()) {
      throw new InputException(
          name + " is a fn', which reveals, so it cannot be checked for wraps");
    }
    return new PrivateFunction(program, name, optimisations, true, listener);
  }

  /**
   * The same function, whose runs tell {@code listener} how far they are. They also end with a
   * {@link LimitException} as soon as the circuit is too large to evaluate in this heap, and name
   * the function that makes most of it.
   */
  public PrivateFunction watched(RunListener listener) {
    return new PrivateFunction(program, name, optimisations, checked, Optional.of(listener));
  }

  public List<Parameter> parameters() {
    return callee.parameters();
  }

  /** The public type of the revealed result. */
  public Term resultType() {
    return callee.resultType();
  }

  /** Conceals, computes and reveals, with every party on this machine. */
  public Result run(Backend backend, List<Argument> arguments) {
    return result(Channels.translating(() -> callee.run(backend, arguments)));
  }

  /** {@link #run} on the {@link #arguments} for these Java values. */
  public Result call(Backend backend, Object... values) {
    return run(backend, arguments(values));
  }

  /**
   * Converts one Java value for each parameter. Wrap a value in a {@link JavaArgument} to give it a
   * view or an owner.
   */
  public List<Argument> arguments(Object... values) {
    return DeepStack.call(() -> new FromJava(program).arguments(name, parameters(), values));
  }

  /** Takes part in a computation on the default back end of this seat, {@link Seat#backend}. */
  public Result runAsParty(Seat seat, List<Argument> arguments) {
    return runAsParty(seat.backend(), seat, arguments);
  }

  /**
   * Takes part in a computation with the peers of this seat, who must name the same back end.
   *
   * <p>If some party is not a recipient, close the channels before you read the {@link Result}. It
   * is decoded only then, so that party cannot see how long that takes or whether it fails.
   */
  public Result runAsParty(Backend backend, Seat seat, List<Argument> arguments) {
    Network network = Channels.network(seat);
    Backend used = backend.among(network.parties());
    if (used.parties() != network.parties()) {
      throw new InputException(
          "%s is for %s, and this seat has %d parties"
              .formatted(
                  backend,
                  backend.parties() == 1 ? "one party" : backend.parties() + " parties",
                  network.parties()));
    }
    return result(
        Channels.translating(() -> callee.runAsParty(used, network, arguments, seat.revealTo())));
  }

  /**
   * Makes the checks of {@link #runAsParty} that need no peer, the fit of each value among them.
   */
  public void check(List<Argument> arguments, int id, int parties) {
    callee.check(arguments, id, parties);
  }

  /**
   * Writes the circuit at these views in Bristol Fashion. A secret argument needs a view or a
   * value.
   *
   * @return a line for each input and output, which says what it holds
   */
  public String export(List<Argument> arguments, Appendable out) throws IOException {
    return callee.export(arguments, out);
  }

  /** What a run would cost. As for {@link #export}, a secret argument needs a view or a value. */
  public Estimate estimate(List<Argument> arguments) {
    return callee.estimate(arguments);
  }

  private Result result(Callee.Outcome outcome) {
    return new Result(program, resultType(), outcome.revealed(), outcome.stats());
  }
}
