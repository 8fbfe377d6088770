package dev.opsis.proofs.runtime;

import dev.opsis.mpc.net.Tasks;
import dev.opsis.runtime.Channel;
import dev.opsis.runtime.Seat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Parties that use the public API alone, on threads, over loopback sockets. */
final class Seats {
  private Seats() {}

  /** What each party returns. Each closes its channels as it ends. */
  static <T> List<T> run(int parties, Set<Integer> recipients, Function<Seat, T> party) {
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (Map<Integer, Channel> peers : mesh(parties)) {
      Seat seat = new Seat(tasks.size(), peers, recipients);
      tasks.add(
          new FutureTask<>(
              () -> {
                try {
                  return party.apply(seat);
                } finally {
                  peers.values().forEach(Channel::close);
                }
              }));
    }
    tasks.forEach(task -> Tasks.daemon("test party", task));
    return tasks.stream().map(Tasks::await).toList();
  }

  private static List<Map<Integer, Channel>> mesh(int parties) {
    List<Map<Integer, Channel>> mesh = new ArrayList<>();
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      for (int party = 0; party < parties; party++) {
        mesh.add(new HashMap<>());
        for (int earlier = 0; earlier < party; earlier++) {
          mesh.get(party)
              .put(
                  earlier,
                  over(new Socket(server.getInetAddress(), server.getLocalPort()), earlier));
          mesh.get(earlier).put(party, over(server.accept(), party));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return mesh;
  }

  private static Channel over(Socket socket, int peer) throws IOException {
    socket.setSoTimeout(120_000);
    return Channel.over(socket, "party " + peer);
  }
}
