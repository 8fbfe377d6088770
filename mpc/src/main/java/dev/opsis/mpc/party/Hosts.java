package dev.opsis.mpc.party;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.opsis.mpc.net.SetupException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The addresses of two or three parties, in party order. */
public record Hosts(List<Address> addresses) {
  private static final CharMatcher PADDING = CharMatcher.whitespace();

  public Hosts {
    addresses = List.copyOf(addresses);
  }

  /** Reads one {@code host:port} a line. Blank lines, and comments after {@code #}, are skipped. */
  public static Hosts parse(String fileName, String text) {
    List<Address> addresses = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("(?s)#.*", "");
      String entry = PADDING.trimFrom(line).replaceAll("\\p{Cc}", " ");
      if (entry.isEmpty()) {
        continue;
      }
      try {
        Address address = Address.parse(entry);
        checkArgument(!addresses.contains(address), "%s is listed twice", address);
        checkArgument(addresses.size() < 3, "a computation has two or three parties, not four");
        addresses.add(address);
      } catch (IllegalArgumentException e) {
        int column = PADDING.negate().indexIn(line) + 1;
        throw new SetupException(
            "%s:%s:%s: error: %s".formatted(fileName, i + 1, column, e.getMessage()));
      }
    }
    if (addresses.size() < 2) {
      throw new SetupException(
          "%s:1:1: error: expected two or three lines of host:port, found %s"
              .formatted(fileName, addresses.size()));
    }
    return new Hosts(addresses);
  }

  /** The lines of a hosts file on loopback, with ports that were free a moment ago. */
  public static List<String> onLoopback(int parties) throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    while (lines.size() < parties) {
      try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        lines.add("127.0.0.1:" + socket.getLocalPort());
      }
    }
    return List.copyOf(lines);
  }

  public int size() {
    return addresses.size();
  }

  /** How messages call a party. */
  String name(int party) {
    return "party " + party + " (" + addresses.get(party) + ")";
  }
}
