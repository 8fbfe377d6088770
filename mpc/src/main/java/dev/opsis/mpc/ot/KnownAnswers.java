package dev.opsis.mpc.ot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.opsis.mpc.net.SetupException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.security.Provider;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Tests AES and SHA-256 on published vectors, through the code that the protocols use. Masks that
 * are all 0 still give right results, so nothing later would notice a cipher that does not encrypt.
 */
final class KnownAnswers {
  // NIST SP 800-38A, F.5.1: the key, the first counter, and the first two output blocks.
  private static final String KEY = "2b7e151628aed2a6abf7158809cf4f3c";
  private static final String COUNTER = "f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff";
  private static final String STREAM =
      "ec8cdf7398607cb0f2d21675ea9ea1e4362b7c3c6773516318a077d7fc5073ae";

  // FIPS 180-4's example: the digest of "abc".
  private static final String DIGEST =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  /**
   * Calls of uneven lengths, some long enough for a provider's bulk path. They add up to whole
   * blocks.
   */
  private static final int[] PIECES = {8, 16, 3, 512, 32, 5, 64};

  /**
   * Enough calls for the JIT to switch to the processor's AES. The protocols make few and long
   * ones, so they would go without it for millions of transfers. The launcher's options need fewer.
   */
  private static final int CALLS = Math.max(160, Integer.getInteger("opsis.aes.calls", 20_000));

  private KnownAnswers() {}

  static void check(Provider provider) {
    byte[] stream = new byte[2 * Aes.BLOCK];
    new AesStream(provider, hex(KEY + COUNTER)).next(stream, stream.length);
    if (!Arrays.equals(stream, hex(STREAM))) {
      throw Aes.untrusted(provider, "it fails a known-answer test");
    }
    requireModesAgree(provider, COUNTER);
    // Parties on different providers must carry from one word of the counter to the next alike.
    requireModesAgree(provider, "00fffffffffffffffffffffffffffffe");
    requireSingleBlocksAgree(provider);
    if (!Arrays.equals(new Sha256().hash("abc".getBytes(US_ASCII)), hex(DIGEST))) {
      throw new SetupException(
          "this Java's SHA-256 cannot be trusted: it fails a known-answer test");
    }
  }

  /** The key stream must decrypt to its counters, however it is cut into calls. */
  private static void requireModesAgree(Provider provider, String firstCounter) {
    ByteBuffer streamed = ByteBuffer.allocate(Arrays.stream(PIECES).sum());
    AesStream stream = new AesStream(provider, hex(KEY + firstCounter));
    for (int length : PIECES) {
      byte[] piece = new byte[length];
      stream.next(piece, length);
      streamed.put(piece);
    }
    ByteBuffer counters = ByteBuffer.allocate(streamed.capacity());
    for (BigInteger counter = new BigInteger(firstCounter, 16);
        counters.hasRemaining();
        counter = counter.add(BigInteger.ONE)) {
      counters.putLong(counter.shiftRight(Long.SIZE).longValue()).putLong(counter.longValue());
    }
    AesPermutation permutation = new AesPermutation(provider);
    permutation.rekey(hex(KEY));
    long[] blocks = new long[streamed.capacity() / Long.BYTES];
    Transfers.longs(streamed.array()).get(blocks);
    // Twice, since the hash permutes many batches under one key.
    for (int i = 0; i < 2; i++) {
      long[] permuted = new long[blocks.length];
      permutation.permute(blocks, permuted, blocks.length);
      if (!LongBuffer.wrap(permuted).equals(Transfers.longs(counters.array()))) {
        throw Aes.untrusted(provider, "it fails a known-answer test");
      }
    }
  }

  /** The same, one block at a time. */
  private static void requireSingleBlocksAgree(Provider provider) {
    AesStream stream = new AesStream(provider, hex(KEY + "00".repeat(Aes.BLOCK)));
    AesPermutation permutation = new AesPermutation(provider);
    permutation.rekey(hex(KEY));
    Scratch bytes = new Scratch();
    long[] block = new long[2];
    for (long counter = 0; counter < CALLS; counter++) {
      stream.next(bytes.bytes, Aes.BLOCK);
      bytes.longs.get(0, block);
      permutation.permute(block, block, block.length);
      if (block[0] != 0 || block[1] != Long.reverseBytes(counter)) {
        throw Aes.untrusted(provider, "it fails a known-answer test");
      }
    }
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
