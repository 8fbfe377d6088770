package dev.opsis.mpc.protocol;

import dev.opsis.mpc.net.Network;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;

/** Gathers what operations send in one round into one message, and hands out the answer. */
final class RoundBuffer {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(int[] words, Consumer<int[]> then) {}

  private final Network network;
  private List<Part> parts = new ArrayList<>();
  private int words;

  RoundBuffer(Network network) {
    this.network = network;
  }

  /** Sends words to the previous party; {@code then} gets as many from the next one. */
  void pass(int[] message, Consumer<int[]> then) {
    parts.add(new Part(message, then));
    words = Math.addExact(words, message.length);
  }

  void exchange() {
    if (parts.isEmpty()) {
      return;
    }
    byte[] message = new byte[Math.multiplyExact(words, Integer.BYTES)];
    IntBuffer out = ints(message);
    List<Part> waiting = parts;
    parts = new ArrayList<>();
    words = 0;
    for (Part part : waiting) {
      out.put(part.words());
    }
    IntBuffer in = ints(network.pass(message));
    for (Part part : waiting) {
      int[] answer = new int[part.words().length];
      in.get(answer);
      part.then().accept(answer);
    }
  }

  /**
   * Opens shares, when each party lacks only what the next one has.
   *
   * @param lacking the part of a share that the previous party lacks
   */
  Optional<int[]> open(
      long[] shares, int booleans, int longs, Set<Integer> recipients, LongToIntFunction lacking) {
    byte[] message = new byte[Math.multiplyExact(shares.length, Integer.BYTES)];
    if (recipients.contains(network.previous())) {
      ints(message).put(Arrays.stream(shares).mapToInt(lacking).toArray());
      network.send(network.previous(), message);
    }
    if (!recipients.contains(network.id())) {
      return Optional.empty();
    }
    int[] opened = new int[shares.length];
    ints(network.receive(network.next(), message.length)).get(opened);
    int words = opened.length - 2 * longs;
    for (int i = words; i < opened.length; i += 2) {
      long word =
          Shares.of(opened[i], opened[i + 1])
              + LongShares.low(shares[i], shares[i + 1])
              + LongShares.high(shares[i], shares[i + 1]);
      opened[i] = Shares.low(word);
      opened[i + 1] = Shares.high(word);
    }
    for (int i = 0; i < words; i++) {
      Ring ring = i < booleans ? Ring.BOOLEAN : Ring.ARITHMETIC;
      opened[i] = ring.add(opened[i], ring.add(Shares.low(shares[i]), Shares.high(shares[i])));
    }
    return Optional.of(opened);
  }

  private static IntBuffer ints(byte[] message) {
    return ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }
}
