package dev.opsis.runtime.call;

import com.google.common.base.Suppliers;
import dev.opsis.circuit.CheckedCircuit;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Estimate;
import dev.opsis.runtime.FalseCastException;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.Parameter;
import dev.opsis.runtime.Stats;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.eval.Procedures;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.eval.StagingFailure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * A function that is ready to run locally, to run as one party, or to be exported. It is safe for
 * many threads.
 */
public final class Callee {
  final Signature signature;
  final Pipeline pipeline;
  private final Procedures procedures;

  /** What the last {@link #check} concealed, so that the run that follows need not do it again. */
  private final AtomicReference<Optional<Checked>> checked =
      new AtomicReference<>(Optional.empty());

  private record Checked(List<Argument> arguments, int id, int parties, ConcealedInputs inputs) {}

  /**
   * What a run gave this party, and what it cost.
   *
   * @param revealed gives the value, which it may decode on first use; empty for a party that is
   *     not a recipient
   */
  public record Outcome(Optional<Supplier<Term>> revealed, Stats stats) {
    static Outcome of(Optional<Term> value, Stats stats) {
      return new Outcome(value.map(term -> () -> term), stats);
    }

    public Optional<Term> value() {
      return revealed.map(Supplier::get);
    }
  }

  public Callee(Program program, String name, Pipeline pipeline) {
    this.pipeline = pipeline;
    signature = Signature.of(program, name);
    procedures = new Procedures(program);
  }

  public List<Parameter> parameters() {
    return signature.parameters();
  }

  public Term resultType() {
    return signature.result().valueType(signature.program());
  }

  /** Runs every party on this machine. */
  public Outcome run(Backend backend, List<Argument> arguments) {
    return withinLimits(
        () -> {
          Stopwatch stopwatch = new Stopwatch();
          stopwatch.start(Stats.Phase.CONCEAL);
          ConcealedInputs inputs = conceal(arguments, backend.parties());
          if (backend != Backend.INTERPRETER) {
            stopwatch.stop();
            return runLocally(backend, inputs, stopwatch);
          }
          if (pipeline.isChecked()) {
            // The calculus has no flags, so a circuit answers that question.
            runLocally(Backend.PLAIN, inputs, new Stopwatch());
          }
          stopwatch.start(Stats.Phase.EVALUATE);
          Term value = new Reference(signature).run(inputs);
          stopwatch.stop();
          return Outcome.of(Optional.of(value), new Stats(0, 0, 0, 0, stopwatch.times()));
        });
  }

  /**
   * Runs one party. If some party is not a recipient, the result is not decoded until it is asked
   * for. That party could otherwise see how long the decoding takes, and whether it fails. A
   * checked run waits too, so that a wrap is not taken for a peer's failure.
   */
  public Outcome runAsParty(
      Backend backend, Network network, List<Argument> arguments, Set<Integer> recipients) {
    return withinLimits(
        () -> {
          Stopwatch stopwatch = new Stopwatch();
          stopwatch.start(Stats.Phase.CONCEAL);
          ConcealedInputs inputs = concealWithPeers(arguments, network);
          PartyRun run = join(backend, inputs, network, stopwatch);
          run.watch(backend, 1, true);
          if (recipients.size() == network.parties() && !pipeline.isChecked()) {
            return Outcome.of(run.run(recipients), run.stats());
          }
          run.share();
          run.compute();
          return new Outcome(
              run.open(recipients)
                  .map(decode -> Suppliers.memoize(() -> withinLimits(decode::get))),
              run.stats());
        });
  }

  /** Makes the checks of {@link #runAsParty} that need no other party. */
  public void check(List<Argument> arguments, int id, int parties) {
    checked.set(withinLimits(() -> concealAlone(arguments, id, parties)));
  }

  /** Writes the circuit, and returns a description of its inputs and outputs. */
  public String export(List<Argument> arguments, Appendable out) throws IOException {
    if (signature.program().function(signature.name()).leaky()) {
      throw new InputException(signature.name() + " is a fn', which reveals, so it has no circuit");
    }
    return withinLimits(
        () -> {
          ConcealedInputs inputs = concealWhatIsGiven(arguments);
          Staging staging = new Staging(signature, stager(), inputs.arguments, inputs.secrets);
          return new Exporter(signature, staging).export(inputs.secrets, pipeline.lowerings(), out);
        });
  }

  public Estimate estimate(List<Argument> arguments) {
    return withinLimits(
        () -> {
          ConcealedInputs inputs = concealWhatIsGiven(arguments);
          Stager stager = callStager(new Procedures(signature.program(), true));
          Staging staging = new Staging(signature, stager, inputs.arguments, inputs.secrets);
          RunWatch watch =
              new RunWatch(
                  staging.circuit, new Forecast(this, inputs.arguments), Backend.GMW, 1, true);
          return new Estimator(pipeline, staging).estimate(signature.name(), watch);
        });
  }

  ConcealedInputs concealWhatIsGiven(List<Argument> arguments) {
    new Arguments(signature).forExport(arguments);
    List<Argument> known = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      known.add(
          new Announcements(signature).withBlank(arguments.get(i), signature.shapes().get(i)));
    }
    return concealer().conceal(known, i -> arguments.get(i).value().isPresent());
  }

  /** The inputs of all this many parties. It needs a deep stack. */
  public ConcealedInputs conceal(List<Argument> arguments, int parties) {
    return concealer().conceal(new Arguments(signature).forLocalRun(arguments, parties), i -> true);
  }

  /** Closed terms for the arguments of a local run, as the function takes them. */
  public List<Term> concealed(List<Argument> arguments) {
    return withinLimits(() -> new Reference(signature).arguments(conceal(arguments, 1)));
  }

  /** A run for the caller to take step by step, with a participant that may have run others. */
  public PartyRun start(ConcealedInputs inputs, Network network, Participant participant) {
    return new PartyRun(this, inputs.knownTo(network.id()), network, participant, new Stopwatch());
  }

  /** The stager of a call, and of its reveal. */
  Stager callStager() {
    return callStager(procedures);
  }

  private Stager callStager(Procedures code) {
    return pipeline.stager(
        code, pipeline.merger(pipeline.isChecked() ? new CheckedCircuit() : pipeline.circuit()));
  }

  private Stager stager() {
    return pipeline.stager(procedures, pipeline.merger(pipeline.circuit()));
  }

  /** Conceals each argument that needs no announcement from a peer. Empty if some argument does. */
  private Optional<Checked> concealAlone(List<Argument> arguments, int id, int parties) {
    new Arguments(signature).forParty(arguments, id, parties);
    Concealer concealer = concealer();
    List<Argument> known = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Shape shape = signature.shapes().get(i);
      Argument argument = arguments.get(i);
      boolean announced = argument.value().isEmpty() && shape.hasPublicPart();
      if (!announced && (known.size() == i || !shape.isDependent())) {
        known.add(new Announcements(signature).withBlank(argument, shape));
        concealer.conceal(i, known.get(known.size() - 1), argument.value().isPresent());
      }
    }
    return known.size() == arguments.size()
        ? Optional.of(new Checked(List.copyOf(arguments), id, parties, concealer.inputs()))
        : Optional.empty();
  }

  private ConcealedInputs concealWithPeers(List<Argument> arguments, Network network) {
    Optional<ConcealedInputs> ready =
        checked
            .getAndSet(Optional.empty())
            .filter(last -> last.id() == network.id() && last.parties() == network.parties())
            .filter(last -> last.arguments().equals(arguments))
            .map(Checked::inputs);
    if (ready.isEmpty()) {
      new Arguments(signature).forParty(arguments, network.id(), network.parties());
    }
    List<Argument> known = new Announcements(signature).exchange(arguments, network);
    return ready.orElseGet(
        () -> concealer().conceal(known, i -> arguments.get(i).value().isPresent()));
  }

  private Concealer concealer() {
    return new Concealer(signature, stager().inTheClear());
  }

  private Outcome runLocally(Backend backend, ConcealedInputs inputs, Stopwatch stopwatch) {
    List<Outcome> outcomes =
        Parties.run(
            Parties.inMemory(backend.parties()),
            PartyRun::onDeepStack,
            network -> {
              PartyRun run =
                  join(backend, inputs, network, network.id() == 0 ? stopwatch : new Stopwatch());
              run.watch(backend, backend.parties(), network.id() == 0);
              return Outcome.of(run.run(Set.of(0)), run.stats());
            });
    Stats first = outcomes.get(0).stats();
    // The garbler of yao never waits.
    int rounds =
        outcomes.stream().mapToInt(outcome -> outcome.stats().rounds()).max().orElseThrow();
    long bytes = outcomes.stream().mapToLong(outcome -> outcome.stats().bytes()).sum();
    return new Outcome(
        outcomes.get(0).revealed(),
        new Stats(first.gates(), first.depth(), rounds, bytes, first.time()));
  }

  private PartyRun join(
      Backend backend, ConcealedInputs inputs, Network network, Stopwatch stopwatch) {
    stopwatch.start(Stats.Phase.SETUP);
    Participant participant = pipeline.join(backend, network);
    return new PartyRun(this, inputs.knownTo(network.id()), network, participant, stopwatch);
  }

  private <T, E extends Exception> T withinLimits(DeepStack.Work<T, E> work) throws E {
    try {
      return DeepStack.call(work);
    } catch (StagingFailure.Limit e) {
      throw new LimitException(String.valueOf(e.getMessage()));
    } catch (StagingFailure.FalseCast e) {
      throw new FalseCastException(e.function(), e.line());
    } catch (OutOfMemoryError e) {
      throw new LimitException(
          "%s needs more than the %d MB of the heap at these views"
              .formatted(signature.name(), Runtime.getRuntime().maxMemory() >> 20));
    } catch (StackOverflowError e) {
      throw new LimitException(
          "a value in a call of " + signature.name() + " is too deep for the stack");
    }
  }
}
