package dev.opsis.mpc.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.mpc.net.SetupException;
import dev.opsis.mpc.net.Tasks;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The fixtures were written by OpenSSL 3, but for one pair from {@code opsis keygen} 0.1. They
 * protect nothing.
 */
@Timeout(120)
class KeysTest {
  private static final String RELEASED = "keygen-0.1";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p256",
        "p256-sec1",
        "p384",
        "ed25519",
        "ed448",
        "rsa",
        "rsa-pkcs1",
        "rsa-pss",
        "chain",
        "trusted"
      })
  void eachKindOfKeyMeetsAReleasedOneInBothRoles(String kind) throws Exception {
    install(0, RELEASED + ".key", RELEASED + ".pem");
    install(1, kind + ".key", kind + ".pem");
    meet(0, 1);
    meet(1, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "encrypted-pkcs8.key, p256.pem, P1.key is under a passphrase",
    "encrypted-sec1.key, p256.pem, P1.key is under a passphrase",
    "p256-sec1.key, p256.pem, P1.key is not the key of P1.pem",
    "chain.key, ed25519.pem, P1.key is not the key of P1.pem",
    "rsa-pkcs1.key, rsa.pem, P1.key is not the key of P1.pem",
    "rsa.key, ed25519.pem, is not the key of P1.pem",
    "ed448.key, ed25519.pem, is not the key of P1.pem",
    "p256.pem, p256.pem, P1.key has no `BEGIN PRIVATE KEY` block; it holds `BEGIN CERTIFICATE`",
    "chain.key, request.pem, P1.pem has no `BEGIN CERTIFICATE` block; it holds `BEGIN CERTIFICATE REQUEST`",
    "p256.key, secp256k1.pem, P1.pem certifies a key that TLS 1.3 cannot use",
    "p256.key, explicit.pem, P1.pem certifies a key that TLS 1.3 cannot use",
    "rsa.key, rsa512.pem, P1.pem certifies a key that TLS 1.3 cannot use"
  })
  void whatCannotWorkIsNamedBeforeAnyConnection(String key, String certificate, String message)
      throws IOException {
    install(0, RELEASED + ".key", RELEASED + ".pem");
    install(1, key, certificate);
    assertThatThrownBy(() -> Keys.load(folder, 1, 2))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(message);
  }

  @Test
  void textThatMailOrAnEditorChangedHoldsTheSameKeys() throws IOException {
    install(0, "p256-sec1.key", "p256-sec1.pem");
    Keys clean = Keys.load(folder, 0, 1);
    String both = fixture("p256-sec1.key") + fixture("p256-sec1.pem");
    for (String text :
        List.of(
            both,
            "\uFEFF" + both,
            both.replace("\n", "\r"),
            both.replace("\n", " "),
            both.replace("\n", "\\n"),
            both.replace("\n", "\n> "),
            both.replace("\n", " \n\n"))) {
      Files.writeString(Keys.keyFile(folder, 0), text);
      Files.writeString(Keys.certificateFile(folder, 0), text);
      assertThat(Keys.load(folder, 0, 1)).isEqualTo(clean);
    }
  }

  /** A changed digit may also fall in a name or a signature, which leaves a usable certificate. */
  @ParameterizedTest
  @ValueSource(
      strings = {"p256-sec1.key", "p256-sec1.pem", "ed25519.key", "ed25519.pem", "rsa.pem"})
  void aDamagedFileLoadsOrIsNamed(String name) throws IOException {
    String stem = name.substring(0, name.indexOf('.'));
    install(0, stem + ".key", stem + ".pem");
    Path file = folder.resolve(name.replace(stem, "P0"));
    String text = fixture(name);
    int refused = 0;
    for (int at = 0; at < Math.min(text.length(), 400); at += 3) {
      Files.writeString(
          file, text.substring(0, at) + (char) ('A' + at % 26) + text.substring(at + 1));
      try {
        Keys.load(folder, 0, 1);
      } catch (SetupException e) {
        assertThat(e).hasMessageContaining(file.getFileName().toString());
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }

  private void meet(int client, int server) throws Exception {
    Tls listening = new Tls(Keys.load(folder, server, 2), server);
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Socket out = new Socket(listener.getInetAddress(), listener.getLocalPort());
        Socket in = listener.accept()) {
      FutureTask<Integer> caller =
          new FutureTask<>(
              () -> new Tls(Keys.load(folder, client, 2), client).connect(out, server).in().read());
      Tasks.daemon("test party", caller);
      in.setSoTimeout(60_000);
      assertThat(in.getInputStream().read()).isEqualTo(Tls.HANDSHAKE_RECORD);
      TlsStreams streams = listening.accept(in);
      streams.out().write(42);
      assertThat(listening.partyOf(streams)).isEqualTo(client);
      assertThat(caller.get()).isEqualTo(42);
    }
  }

  private void install(int party, String key, String certificate) throws IOException {
    Path file = Files.writeString(Keys.keyFile(folder, party), fixture(key));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Files.writeString(Keys.certificateFile(folder, party), fixture(certificate));
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = KeysTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
    }
  }
}
