package dev.opsis.mpc.party;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The public facts that all parties must share before any of them uses a secret. */
public final class Agreement {
  private static final int MAX_LENGTH = 200;

  private final Map<String, String> facts = new LinkedHashMap<>();

  /** Adds a fact. The topic completes "... differs", and the value is shown when it does. */
  public Agreement on(String topic, String value) {
    facts.put(
        topic,
        value.length() <= MAX_LENGTH ? value : value.substring(0, 40) + "... " + digest(value));
    return this;
  }

  /** A digest to compare in the place of a text that is too long to send. */
  public static String digest(String text) {
    return "SHA-256 " + Hashing.sha256().hashString(text, UTF_8);
  }

  /** Each topic on which {@code other} says something else, with both values. */
  List<String> differences(Agreement other) {
    List<String> differences = new ArrayList<>();
    facts.forEach(
        (topic, here) -> {
          String there = other.facts.get(topic);
          if (there != null && !there.equals(here)) {
            differences.add(topic + " differs: " + printable(there) + " there, " + here + " here");
          }
        });
    if (differences.isEmpty() && !facts.keySet().equals(other.facts.keySet())) {
      differences.add("the arguments differ in number or kind");
    }
    return differences;
  }

  byte[] encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (Map.Entry<String, String> fact : facts.entrySet()) {
        out.writeUTF(fact.getKey());
        out.writeUTF(fact.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Agreement decode(byte[] bytes) throws IOException {
    Agreement agreement = new Agreement();
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    while (in.available() > 0) {
      agreement.facts.put(string(in), string(in));
    }
    return agreement;
  }

  private static String string(DataInputStream in) throws IOException {
    in.mark(2);
    int length = in.readUnsignedShort();
    if (length > 3 * MAX_LENGTH) {
      throw new ProtocolException("a fact of an impossible length");
    }
    in.reset();
    return in.readUTF();
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
