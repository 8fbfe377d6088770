package dev.opsis.benchmarks;

import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.StreamChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** TCP on this machine. */
final class TcpMesh {
  private static final int TIMEOUT_MILLIS = 300_000;

  private TcpMesh() {}

  /** For each party, its channels to all the others. */
  static List<Map<Integer, MessageChannel>> mesh(int parties) throws IOException {
    List<Map<Integer, MessageChannel>> mesh = new ArrayList<>();
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      for (int party = 0; party < parties; party++) {
        mesh.add(new HashMap<>());
        for (int earlier = 0; earlier < party; earlier++) {
          Socket caller = new Socket(server.getInetAddress(), server.getLocalPort());
          mesh.get(party).put(earlier, channel(caller, earlier));
          mesh.get(earlier).put(party, channel(server.accept(), party));
        }
      }
    }
    return mesh;
  }

  private static MessageChannel channel(Socket socket, int peer) throws IOException {
    socket.setSoTimeout(TIMEOUT_MILLIS);
    return StreamChannel.over(socket, "party " + peer);
  }
}
