package dev.opsis.mpc.ot;

import dev.opsis.mpc.net.Network;
import java.security.SecureRandom;

/**
 * The setup of two parties, on which any of their protocols can run.
 *
 * @param common a stream that both have
 */
public record Pairing(Prg common, Transfers transfers) {
  /** Agrees on the common stream and runs the base transfers. */
  public static Pairing connect(Network network, SecureRandom random) {
    byte[] own = Prg.seed(random);
    byte[] theirs = network.pass(own);
    byte[] seed = new byte[Prg.SEED];
    for (int i = 0; i < seed.length; i++) {
      seed[i] = (byte) (own[i] ^ theirs[i]);
    }
    Prg common = new Prg(seed);
    return new Pairing(common, Transfers.connect(network, random, common));
  }
}
