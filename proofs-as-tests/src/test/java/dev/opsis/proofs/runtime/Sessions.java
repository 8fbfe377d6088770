package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.ConcealedInputs;
import dev.opsis.runtime.call.PartyRun;
import dev.opsis.semantics.term.Term;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The parties of each circuit back end, set up once, since base transfers would take most of the
 * time.
 */
final class Sessions {
  private static final Map<Backend, Session> OPEN = new EnumMap<>(Backend.class);

  private record Session(List<Network> networks, List<Participant> participants) {}

  private Sessions() {}

  /** What is revealed; every party must agree on it. */
  static synchronized Term run(Backend backend, Callee callee, ConcealedInputs inputs) {
    // A session that fails is not put back.
    Session session = OPEN.remove(backend);
    Session used = session == null ? connect(backend) : session;
    Set<Integer> all = IntStream.range(0, backend.parties()).boxed().collect(Collectors.toSet());
    List<Term> results =
        Parties.run(
            used.networks(),
            PartyRun::onDeepStack,
            network ->
                callee
                    .start(inputs, network, used.participants().get(network.id()))
                    .run(all)
                    .orElseThrow());
    OPEN.put(backend, used);
    assertThat(results).containsOnly(results.get(0));
    return results.get(0);
  }

  private static Session connect(Backend backend) {
    List<Network> networks = Parties.inMemory(backend.parties());
    return new Session(
        networks, Parties.run(networks, network -> new Seeded(1).join(backend, network)));
  }
}
