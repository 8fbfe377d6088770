package dev.opsis.mpc.party;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.mpc.net.SetupException;
import dev.opsis.mpc.tls.KeyGenerator;
import dev.opsis.mpc.tls.Keys;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here opens a socket or looks up a name. */
class SetupTest {
  private static final Hosts LOCAL = Hosts.parse("hosts", "127.0.0.1:7000\nlocalhost:7001");

  @TempDir Path keys;

  @Test
  void hostsFilesMayHaveCommentsBlanksAndPadding() {
    Hosts hosts = Hosts.parse("hosts", "# ours\r\n a.example:1 \r\n\r\n[::1]:2 # theirs\r\n");
    assertThat(hosts.addresses())
        .containsExactly(new Address("a.example", 1), new Address("::1", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a:1;b | hosts:2:1: error: expected host:port",
        "a:1;  b:70000 | hosts:2:3: error: the port must be 1 to 65535",
        "a:1;::1:2 | hosts:2:1: error: expected host:port",
        "a:1;a:1 | hosts:2:1: error: a:1 is listed twice",
        "a:1;a:2;a:3;a:4 | hosts:4:1: error: a computation has two or three parties",
        "a:1 | hosts:1:1: error: expected two or three lines"
      })
  void aBadHostsFileIsRefusedAtItsLine(String lines, String message) {
    assertThatThrownBy(() -> Hosts.parse("hosts", lines.replace(';', '\n')))
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:1,true", "127.8.9.1:1,true", "[::1]:1,true", "LocalHost:1,true",
    "192.0.2.1:1,false", "0.0.0.0:1,false", "[::]:1,false", "127.0.0.1.invalid:1,false",
    "localhost.invalid:1,false"
  })
  void onlyLoopbackGoesWithoutKeys(String address, boolean allowed) {
    Hosts hosts = Hosts.parse("hosts", "127.0.0.1:7000\n" + address);
    Optional<Address> listen = Optional.of(Address.parse(address));
    assertThat(acceptsWithoutKeys(hosts, Optional.empty())).isEqualTo(allowed);
    assertThat(acceptsWithoutKeys(LOCAL, listen)).isEqualTo(allowed);
  }

  private static boolean acceptsWithoutKeys(Hosts hosts, Optional<Address> listen) {
    try {
      return Endpoint.of(hosts, 0, listen, Optional.empty(), Loopback.PATIENT).tls().isEmpty();
    } catch (SetupException | IOException e) {
      assertThat(e).hasMessageContaining("not a loopback address");
      return false;
    }
  }

  @Test
  void aKeyIsPrivateAndIsNeverOverwritten() throws IOException {
    KeyGenerator.generate(keys, 0);
    Path key = keys.resolve("P0.key");
    String before = Files.readString(key);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> KeyGenerator.generate(keys, 0)).hasMessageContaining("exists already");
    assertThat(key).hasContent(before);
  }

  @Test
  void eachMistakeWithKeysIsNamed() throws IOException {
    assertKeysRefused("P0.key is missing");
    KeyGenerator.generate(keys, 0);
    assertKeysRefused("P1.pem is missing");
    Files.copy(keys.resolve("P0.pem"), keys.resolve("P1.pem"));
    assertKeysRefused("P1.pem is a copy of P0.pem");
    Files.writeString(
        keys.resolve("P1.pem"), "-----BEGIN CERTIFICATE-----\nAQID\n-----END CERTIFICATE-----\n");
    assertKeysRefused("P1.pem is damaged");
    Files.delete(keys.resolve("P1.pem"));
    KeyGenerator.generate(keys, 1);
    Files.copy(keys.resolve("P1.key"), keys.resolve("P0.key"), StandardCopyOption.REPLACE_EXISTING);
    assertKeysRefused("P0.key is not the key of P0.pem");
    Files.setPosixFilePermissions(
        keys.resolve("P0.key"), PosixFilePermissions.fromString("rw-r--r--"));
    assertKeysRefused("chmod 600");
  }

  @Test
  void aCertificateSurvivesMailAndWindows() throws IOException {
    KeyGenerator.generate(keys, 0);
    KeyGenerator.generate(keys, 1);
    Keys clean = Keys.load(keys, 0, 2);
    String mailed = "Here is ours:\n" + Files.readString(keys.resolve("P1.pem"));
    Files.writeString(
        keys.resolve("P1.pem"), mailed.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(Keys.load(keys, 0, 2).certificates()).isEqualTo(clean.certificates());
  }

  private void assertKeysRefused(String message) {
    assertThatThrownBy(() -> Keys.load(keys, 0, 2))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(message);
  }
}
