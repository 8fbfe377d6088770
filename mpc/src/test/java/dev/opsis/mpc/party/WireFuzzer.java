package dev.opsis.mpc.party;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;

/**
 * Jazzer's target for all that a party reads from a peer; {@code cli/fuzz} runs it. The bytes come
 * from memory, and must end in a fault that names a party.
 */
public final class WireFuzzer {
  private static final Hosts HOSTS = Hosts.parse("hosts", "127.0.0.1:1\n127.0.0.1:2");

  private WireFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    InputStream in = new ByteArrayInputStream(input);

    Endpoint endpoint =
        Endpoint.of(HOSTS, 0, Optional.empty(), Optional.empty(), Duration.ofSeconds(1));
    PeerLink link =
        new PeerLink(
            endpoint,
            new Connection(1, new Socket(), in, OutputStream.nullOutputStream()),
            new SessionStatus());
    try {
      Greeting.read(in.read(), in).requireCompatible(HOSTS, 1);
      // Fewer frames than a link holds unread, so that one thread can play both of its sides.
      if (input.length < 2500) {
        link.readFrames();
        new Agreement()
            .on("a", "b")
            .differences(Agreement.decode(link.receive(Frame.Kind.AGREEMENT)));
        while (true) {
          assertThat(new Pipe(link).receive(100).length).isLessThanOrEqualTo(100);
        }
      }
    } catch (Blame e) {
      assertThat(e).hasMessageStartingWith("party ");
    } catch (IOException refused) {
      // A session turns this into a refusal or a fault.
    }
  }
}
