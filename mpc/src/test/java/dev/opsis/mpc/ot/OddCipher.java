package dev.opsis.mpc.ot;

import com.google.common.primitives.Bytes;
import java.security.AlgorithmParameters;
import java.security.Key;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.CipherSpi;
import javax.crypto.spec.IvParameterSpec;
import org.bouncycastle.crypto.BlockCipher;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.params.KeyParameter;

/** AES in counter mode, or decrypting in CBC mode, with one odd habit. */
final class OddCipher extends CipherSpi {
  enum Habit {
    /** Keeps up to three blocks until {@code doFinal}, as {@code Cipher} allows. */
    HOLDS_BLOCKS_BACK,
    HOLDS_EVERYTHING_BACK,
    DOES_NOT_ENCRYPT,
    /** Only the low 32 bits of the counter count, as in GCM. */
    WRAPS_ITS_COUNTER,
    RESTARTS_AT_EACH_UPDATE,
    CHAINS_PAST_DO_FINAL
  }

  private final Habit habit;
  private final BlockCipher aes = AESEngine.newInstance();
  private byte[] pending = {};
  private byte[] firstCounter;
  private byte[] counter;
  private boolean decrypts;

  private OddCipher(Habit habit) {
    this.habit = habit;
  }

  static Provider provider(Habit habit) {
    return new OddProvider(habit);
  }

  private static final class OddProvider extends Provider {
    OddProvider(Habit habit) {
      super("Odd", "1", habit.name());
      putService(
          new Service(this, "Cipher", "AES", OddCipher.class.getName(), null, null) {
            @Override
            public Object newInstance(Object parameter) {
              return new OddCipher(habit);
            }
          });
    }
  }

  @Override
  protected void engineInit(
      int mode, Key key, AlgorithmParameterSpec parameters, SecureRandom random) {
    decrypts = mode == Cipher.DECRYPT_MODE;
    aes.init(!decrypts, new KeyParameter(key.getEncoded()));
    firstCounter = parameters instanceof IvParameterSpec iv ? iv.getIV() : null;
    counter = firstCounter;
  }

  @Override
  protected void engineInit(int mode, Key key, SecureRandom random) {
    engineInit(mode, key, (AlgorithmParameterSpec) null, random);
  }

  @Override
  protected void engineInit(
      int mode, Key key, AlgorithmParameters parameters, SecureRandom random) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected byte[] engineUpdate(byte[] in, int offset, int length) {
    counter = habit == Habit.RESTARTS_AT_EACH_UPDATE ? firstCounter : counter;
    return encrypt(
        in,
        offset,
        length,
        habit == Habit.HOLDS_EVERYTHING_BACK ? Integer.MAX_VALUE : 2 * Aes.BLOCK);
  }

  @Override
  protected byte[] engineDoFinal(byte[] in, int offset, int length) {
    byte[] out = encrypt(in, offset, length, 0);
    counter = habit == Habit.CHAINS_PAST_DO_FINAL ? counter : firstCounter;
    return out;
  }

  @Override
  protected int engineUpdate(byte[] in, int offset, int length, byte[] out, int at) {
    return copy(engineUpdate(in, offset, length), out, at);
  }

  @Override
  protected int engineDoFinal(byte[] in, int offset, int length, byte[] out, int at) {
    return copy(engineDoFinal(in, offset, length), out, at);
  }

  private byte[] encrypt(byte[] in, int offset, int length, int kept) {
    byte[] all = Bytes.concat(pending, Arrays.copyOfRange(in, offset, offset + length));
    byte[] out = Arrays.copyOf(all, Math.max(0, all.length - kept) / Aes.BLOCK * Aes.BLOCK);
    pending = Arrays.copyOfRange(all, out.length, all.length);
    for (int at = 0; at < out.length && habit != Habit.DOES_NOT_ENCRYPT; at += Aes.BLOCK) {
      if (decrypts) {
        aes.processBlock(all, at, out, at);
        for (int i = 0; i < Aes.BLOCK; i++) {
          out[at + i] ^= counter[i];
        }
        counter = Arrays.copyOfRange(all, at, at + Aes.BLOCK);
      } else {
        aes.processBlock(counter, 0, out, at);
        for (int i = at; i < at + Aes.BLOCK; i++) {
          out[i] ^= all[i];
        }
        count();
      }
    }
    return out;
  }

  private void count() {
    counter = counter.clone();
    int i = Aes.BLOCK - 1;
    while (++counter[i] == 0 && i > (habit == Habit.WRAPS_ITS_COUNTER ? 12 : 0)) {
      i--;
    }
  }

  private static int copy(byte[] bytes, byte[] out, int at) {
    System.arraycopy(bytes, 0, out, at, bytes.length);
    return bytes.length;
  }

  @Override
  protected int engineGetOutputSize(int length) {
    return pending.length + length;
  }

  @Override
  protected int engineGetBlockSize() {
    return Aes.BLOCK;
  }

  @Override
  protected byte[] engineGetIV() {
    return firstCounter;
  }

  @Override
  protected AlgorithmParameters engineGetParameters() {
    return null;
  }

  @Override
  protected void engineSetMode(String mode) {}

  @Override
  protected void engineSetPadding(String padding) {}
}
