package dev.opsis.mpc.ot;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Random;
import javax.crypto.Cipher;
import org.junit.jupiter.api.Test;

class GateHashTest {
  private static final int TWEAKS = 400;

  /** Two calls fit under one key, and the third takes the next. */
  @Test
  void itIsTheFormulaWithANewTweakEachTimeAndChangingKeys() throws GeneralSecurityException {
    GateHash hash = new GateHash(new Prg(new byte[Prg.SEED]));
    Prg keys = new Prg(new Prg(new byte[Prg.SEED]).bytes(Prg.SEED));
    Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
    for (int call = 0; call < 5; call++) {
      if (call % 2 == 0) {
        aes.init(Cipher.DECRYPT_MODE, Aes.key(keys.bytes(Aes.BLOCK)));
      }
      long[] blocks = new Random(call).longs(4 * TWEAKS).toArray();
      long[] hashed = blocks.clone();
      hash.hash(hashed, TWEAKS, 2);
      for (int i = 0; i < 2 * TWEAKS; i++) {
        long[] once = permute(aes, blocks[2 * i], blocks[2 * i + 1]);
        long[] twice = permute(aes, once[0] ^ (call * TWEAKS + i % TWEAKS), once[1]);
        assertThat(Arrays.copyOfRange(hashed, 2 * i, 2 * i + 2))
            .isEqualTo(new long[] {twice[0] ^ once[0], twice[1] ^ once[1]});
      }
    }
  }

  private static long[] permute(Cipher aes, long low, long high) throws GeneralSecurityException {
    byte[] block = new byte[Aes.BLOCK];
    Transfers.longs(block).put(low).put(high);
    long[] out = new long[2];
    Transfers.longs(aes.doFinal(block)).get(out);
    return out;
  }
}
