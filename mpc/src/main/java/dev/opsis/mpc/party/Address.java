package dev.opsis.mpc.party;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** A host and a port, as written. Nothing is looked up until it is used. */
public record Address(String host, int port) {

  /**
   * Reads {@code host:port}, with an IPv6 address in brackets.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Address parse(String text) {
    checkArgument(
        text.matches("([\\p{L}\\d._-]+|\\[[\\w:.%]+]):\\d{1,9}"),
        "expected host:port, such as 127.0.0.1:7000 or [::1]:7000, found `%s`",
        text);
    int port = Integer.parseInt(text.substring(text.lastIndexOf(':') + 1));
    checkArgument(port >= 1 && port <= 65535, "the port must be 1 to 65535, found %s", port);
    String host = text.substring(0, text.lastIndexOf(':')).replaceAll("[\\[\\]]", "");
    return new Address(host, port);
  }

  /**
   * Decided from the text with no lookup, since a name can resolve differently from one call to the
   * next.
   */
  boolean isLoopback() {
    return isLocalhost()
        || (InetAddresses.isInetAddress(host) && InetAddresses.forString(host).isLoopbackAddress());
  }

  InetSocketAddress resolve() {
    return isLocalhost()
        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), port)
        : new InetSocketAddress(host, port);
  }

  private boolean isLocalhost() {
    return host.equalsIgnoreCase("localhost");
  }

  @Override
  public String toString() {
    return HostAndPort.fromParts(host, port).toString();
  }
}
