package dev.opsis.proofs.runtime;

import dev.opsis.mpc.CircuitBackends;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.call.Pipeline;
import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** The standard pipeline with repeatable keys. */
class Seeded extends Pipeline {
  private final long seed;

  Seeded(long seed) {
    this.seed = seed;
  }

  @Override
  public Participant join(Backend backend, Network network) {
    return CircuitBackends.named(backend.toString()).join(network, random(seed * 3 + network.id()));
  }

  static SecureRandom random(long seed) {
    try {
      SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
      random.setSeed(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
      return random;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
