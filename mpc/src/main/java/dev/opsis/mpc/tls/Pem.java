package dev.opsis.mpc.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.opsis.mpc.net.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.X509TrustedCertificateBlock;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;

/** Reads and writes keys and certificates in the PEM forms that {@code openssl} uses. */
final class Pem {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----((?:[^-]++|-(?!----))*+)-----END \\1-----");
  private static final Set<String> CERTIFICATES =
      Set.of("CERTIFICATE", "X509 CERTIFICATE", "TRUSTED CERTIFICATE");
  private static final Set<String> KEYS =
      Set.of("PRIVATE KEY", "EC PRIVATE KEY", "RSA PRIVATE KEY", "ENCRYPTED PRIVATE KEY");

  private record Block(String label, String body) {
    boolean isEncrypted() {
      return label.startsWith("ENCRYPTED") || body.contains("Proc-Type:");
    }

    /** Mail indents, quotes and joins lines, so the parser is given the Base64 alone. */
    Object parse() throws IOException {
      String text =
          "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
              .formatted(label, body.replaceAll("\\\\[rn]|[^A-Za-z0-9+/=]", ""));
      try (PEMParser parser = new PEMParser(new StringReader(text))) {
        Object parsed = parser.readObject();
        if (parsed == null) {
          throw new IOException("an empty block");
        }
        return parsed;
      } catch (RuntimeException e) {
        // Bouncy Castle reports bad Base64 and bad ASN.1 by several unchecked exceptions.
        throw new IOException(e);
      }
    }
  }

  private Pem() {}

  /** One PEM block that holds these DER bytes. */
  static String encode(String label, byte[] der) throws IOException {
    StringWriter text = new StringWriter();
    try (PemWriter writer = new PemWriter(text)) {
      writer.writeObject(new PemObject(label, der));
    }
    return text.toString();
  }

  /**
   * The certificates of a file in order, of which there is at least one; empty if one is damaged.
   */
  static Optional<List<X509CertificateHolder>> certificates(Path file) throws IOException {
    List<X509CertificateHolder> certificates = new ArrayList<>();
    for (Block block : blocks(file, CERTIFICATES, "CERTIFICATE")) {
      try {
        Object parsed = block.parse();
        certificates.add(
            parsed instanceof X509TrustedCertificateBlock trusted
                ? trusted.getCertificateHolder()
                : (X509CertificateHolder) parsed);
      } catch (IOException e) {
        return Optional.empty();
      }
    }
    return Optional.of(certificates);
  }

  /** The first private key of a file, in PKCS #8, SEC 1 or PKCS #1 form; empty if it is damaged. */
  static Optional<PrivateKeyInfo> privateKey(Path file) throws IOException {
    Block block = blocks(file, KEYS, "PRIVATE KEY").get(0);
    if (block.isEncrypted()) {
      throw new SetupException(
          "%1$s is under a passphrase; write a copy without one by `openssl pkey -in %1$s -out COPY`"
              .formatted(file));
    }
    try {
      Object parsed = block.parse();
      return Optional.of(
          parsed instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : (PrivateKeyInfo) parsed);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Text around the blocks is skipped. Without its zero bytes, UTF-16 or UTF-32 is ASCII. */
  private static List<Block> blocks(Path file, Set<String> labels, String wanted)
      throws IOException {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MAX_BYTES), ISO_8859_1).replace("\0", "");
    }
    List<Block> all =
        BLOCK
            .matcher(text)
            .results()
            .map(found -> new Block(found.group(1), found.group(2)))
            .toList();
    List<Block> blocks = all.stream().filter(block -> labels.contains(block.label())).toList();
    if (blocks.isEmpty()) {
      String instead =
          !all.isEmpty()
              ? "; it holds `BEGIN " + all.get(0).label() + "`"
              : text.contains("-----BEGIN ")
                  ? " with its END line; it may be cut short"
                  : "; it must be PEM text, not DER or PKCS #12";
      throw new SetupException(file + " has no `BEGIN " + wanted + "` block" + instead);
    }
    return blocks;
  }
}
