package dev.opsis.mpc.ot;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Random;
import javax.crypto.Cipher;
import org.junit.jupiter.api.Test;

/** Both parties could share a wrong hash and still agree, so it is held against its definition. */
class CrHashTest {
  private static final int ROWS = 7;

  private final Random random = new Random(1);

  @Test
  void aPadIsTheCountedRowXoredWithItsDecryption() throws GeneralSecurityException {
    byte[] seed = new byte[Prg.SEED];
    random.nextBytes(seed);
    Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
    aes.init(Cipher.DECRYPT_MODE, Aes.key(new Prg(seed).bytes(Aes.BLOCK)));
    long[] pair = random.longs(2).toArray();
    long[] delta = new long[2 * ROWS];
    Arrays.setAll(delta, i -> pair[i % 2]);

    CrHash hash = new CrHash(seed);
    for (int batch = 0; batch < 2; batch++) {
      long[] rows = random.longs(2 * ROWS).toArray();
      long[] zero = new long[rows.length];
      long[] one = new long[rows.length];
      hash.load(rows, 0, ROWS);
      hash.hash(zero, ROWS);
      hash.shift(delta, ROWS);
      hash.hash(one, ROWS);
      for (int row = 0; row < ROWS; row++) {
        rows[2 * row] ^= batch * ROWS + row;
      }
      assertThat(zero).isEqualTo(defined(aes, rows));
      CrHash.xorInto(rows, delta, rows.length);
      assertThat(one).isEqualTo(defined(aes, rows));
    }
  }

  private static long[] defined(Cipher aes, long[] x) throws GeneralSecurityException {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * x.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(x);
    long[] hashed = new long[x.length];
    Transfers.longs(aes.doFinal(bytes.array())).get(hashed);
    CrHash.xorInto(hashed, x, x.length);
    return hashed;
  }
}
