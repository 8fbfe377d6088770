package dev.opsis.mpc.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.opsis.mpc.net.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of keys and certificates. */
final class Pem {
  static final String KEY = "PRIVATE KEY";
  static final String CERTIFICATE = "CERTIFICATE";

  private static final int MAX_BYTES = 1 << 16;

  private Pem() {}

  static String encode(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }

  /** Certificates travel by mail, so any text around the block, and UTF-16, are tolerated. */
  static byte[] read(Path file, String label) throws IOException {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MAX_BYTES), ISO_8859_1).replace("\0", "");
    }
    Matcher block =
        Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END " + label + "-----")
            .matcher(text);
    if (!block.find()) {
      throw new SetupException(file + " has no `BEGIN " + label + "` block");
    }
    return Base64.getMimeDecoder().decode(block.group(1));
  }
}
