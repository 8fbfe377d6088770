package dev.opsis.mpc.ot;

import com.google.common.primitives.Longs;
import dev.opsis.mpc.net.Network;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.security.SecureRandom;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One party's ends of oblivious transfer in both directions. */
public record Transfers(OtSender sender, OtReceiver receiver) {
  private static final int WORDS = BaseOt.COUNT / Long.SIZE;

  /**
   * Runs the base transfers on the curve for one direction. The first 128 extended transfers are
   * then the base transfers of the other, which halves the public-key work.
   *
   * @param common a stream that both parties have; it keys the hashes
   */
  public static Transfers connect(Network network, SecureRandom random, Prg common) {
    byte[] firstHash = common.bytes(Prg.SEED);
    byte[] secondHash = common.bytes(Prg.SEED);
    if (network.id() == 0) {
      OtSender sender = new OtSender(BaseOt.choose(network, random), firstHash, network);
      return new Transfers(sender, new OtReceiver(offer(sender, network), secondHash, network));
    }
    OtReceiver receiver = new OtReceiver(BaseOt.offer(network, random), firstHash, network);
    return new Transfers(new OtSender(choose(receiver, network), secondHash, network), receiver);
  }

  /** A message of {@link OtReceiver#extend}, as the numbers in it. */
  public static LongBuffer longs(byte[] message) {
    return ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }

  private static BaseOt.Offered offer(OtSender sender, Network network) {
    byte[] message = network.receive(network.next(), WORDS * OtReceiver.BYTES_PER_WORD);
    long[] rows = new long[2 * BaseOt.COUNT];
    sender.extend(WORDS, rows, 0, longs(message));
    long[] zero = new long[rows.length];
    long[] one = new long[rows.length];
    sender.pads(rows, 0, BaseOt.COUNT, zero, one);
    return new BaseOt.Offered(seeds(zero), seeds(one));
  }

  private static BaseOt.Chosen choose(OtReceiver receiver, Network network) {
    byte[] message = new byte[WORDS * OtReceiver.BYTES_PER_WORD];
    long[] words = new long[WORDS];
    long[] rows = new long[2 * BaseOt.COUNT];
    receiver.extend(WORDS, words, rows, 0, longs(message));
    network.send(network.next(), message);
    long[] pads = new long[rows.length];
    receiver.pads(rows, 0, BaseOt.COUNT, pads);
    BitSet choices = new BitSet();
    for (int row = 0; row < BaseOt.COUNT; row++) {
      choices.set(row, (words[row % WORDS] >>> (row / WORDS) & 1) == 1);
    }
    return new BaseOt.Chosen(choices, seeds(pads));
  }

  private static List<byte[]> seeds(long[] pads) {
    Sha256 sha = new Sha256();
    return IntStream.range(0, BaseOt.COUNT)
        .mapToObj(i -> sha.hash(Longs.toByteArray(pads[2 * i]), Longs.toByteArray(pads[2 * i + 1])))
        .toList();
  }
}
