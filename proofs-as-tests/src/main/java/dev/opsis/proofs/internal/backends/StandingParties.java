package dev.opsis.proofs.internal.backends;

import com.google.common.collect.ContiguousSet;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.net.Tasks;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.ConcealedInputs;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The parties of each circuit back end, set up once for many calls, since the base transfers would
 * take most of the time. It serves one thread.
 */
public final class StandingParties {
  /** Starting a deep thread takes longer than a small call. */
  private static final ExecutorService THREADS = Executors.newCachedThreadPool(DeepStack::thread);

  private final Pipeline setup;
  private final Map<Backend, Joined> joined = new EnumMap<>(Backend.class);

  private record Joined(List<Network> networks, List<Participant> participants) {}

  /** Parties that {@code setup} starts. Each call brings its own pipeline for everything else. */
  public StandingParties(Pipeline setup) {
    this.setup = setup;
  }

  /** What each party learns when the result is revealed to all. */
  public List<Term> run(Backend backend, Callee callee, List<Argument> arguments) {
    ConcealedInputs inputs =
        Tasks.await(THREADS.submit(() -> callee.conceal(arguments, backend.parties())));
    // Parties that fail are not put back, since their channels are closed.
    Joined parties = Objects.requireNonNullElseGet(joined.remove(backend), () -> join(backend));
    Set<Integer> all = ContiguousSet.closedOpen(0, backend.parties());
    List<Term> results =
        Parties.run(
            parties.networks(),
            THREADS,
            network ->
                callee
                    .start(inputs, network, parties.participants().get(network.id()))
                    .run(all)
                    .orElseThrow());
    joined.put(backend, parties);
    return results;
  }

  private Joined join(Backend backend) {
    List<Network> networks = Parties.inMemory(backend.parties());
    return new Joined(
        networks, Parties.run(networks, THREADS, network -> setup.join(backend, network)));
  }
}
