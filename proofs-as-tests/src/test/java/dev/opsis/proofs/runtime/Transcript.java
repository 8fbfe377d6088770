package dev.opsis.proofs.runtime;

import com.google.common.primitives.Bytes;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.MemoryChannel;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.ConcealedInputs;
import dev.opsis.runtime.call.PartyRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What each party saw in one run, from the sharing of the inputs until just before the reveal. */
record Transcript(long circuit, List<byte[]> received) {
  List<Integer> sizes() {
    return received.stream().map(message -> message.length).toList();
  }

  byte[] bytes() {
    return Bytes.concat(received.toArray(byte[][]::new));
  }

  /** The transcript of each party. */
  static List<Transcript> of(
      Backend backend,
      Callee callee,
      List<Argument> arguments,
      Function<Network, Participant> setup) {
    ConcealedInputs inputs = callee.conceal(arguments, backend.parties());
    List<List<byte[]>> logs = new ArrayList<>();
    List<Network> networks = new ArrayList<>();
    for (Map<Integer, MessageChannel> peers : MemoryChannel.mesh(backend.parties())) {
      List<byte[]> log = new ArrayList<>();
      peers.replaceAll((peer, channel) -> new Recording(channel, log));
      networks.add(new Network(logs.size(), peers));
      logs.add(log);
    }
    return Parties.run(
        networks,
        PartyRun::onDeepStack,
        network -> {
          PartyRun run = callee.start(inputs, network, setup.apply(network));
          logs.get(network.id()).clear();
          run.share();
          run.compute();
          return new Transcript(run.circuit().fingerprint(), logs.get(network.id()));
        });
  }

  private record Recording(MessageChannel inner, List<byte[]> log) implements MessageChannel {
    @Override
    public String peer() {
      return inner.peer();
    }

    @Override
    public void send(byte[] message) {
      inner.send(message);
    }

    @Override
    public byte[] receive(int limit) {
      byte[] message = inner.receive(limit);
      log.add(message);
      return message;
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
