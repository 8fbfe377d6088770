package dev.opsis.mpc.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs all the parties of a computation on this machine, each on a thread of its own. */
public final class Parties {
  private Parties() {}

  /** A network for each of this many parties, over channels in memory. */
  public static List<Network> inMemory(int parties) {
    List<Map<Integer, MessageChannel>> mesh = MemoryChannel.mesh(parties);
    return IntStream.range(0, parties).mapToObj(id -> new Network(id, mesh.get(id))).toList();
  }

  /**
   * The result of each party. One that fails closes its channels, so the others stop too, and the
   * failure that is thrown is the cause rather than a lost connection.
   */
  public static <T> List<T> run(List<Network> networks, Function<Network, T> party) {
    return run(networks, task -> Tasks.daemon("party", task), party);
  }

  /** The same on these threads, of which there must be one for each party. */
  public static <T> List<T> run(
      List<Network> networks, Executor threads, Function<Network, T> party) {
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (Network network : networks) {
      FutureTask<T> task = new FutureTask<>(() -> closingOnFailure(network, party));
      tasks.add(task);
      threads.execute(task);
    }
    List<T> results = new ArrayList<>();
    PeerFailure lost = null;
    for (FutureTask<T> task : tasks) {
      try {
        results.add(Tasks.await(task));
      } catch (PeerFailure e) {
        lost = lost == null ? e : lost;
      }
    }
    if (lost != null) {
      throw lost;
    }
    return results;
  }

  private static <T> T closingOnFailure(Network network, Function<Network, T> party) {
    try {
      return party.apply(network);
    } catch (RuntimeException | Error e) {
      network.abandon();
      throw e;
    }
  }
}
