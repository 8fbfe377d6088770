package dev.opsis.proofs.runtime;

import dev.opsis.runtime.call.Pipeline;
import dev.opsis.runtime.internal.net.Network;
import dev.opsis.runtime.internal.protocol.Gmw;
import dev.opsis.runtime.internal.protocol.Plain;
import dev.opsis.runtime.internal.protocol.Protocol;
import dev.opsis.runtime.internal.protocol.Rep3;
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
  public Protocol protocol(Network network) {
    SecureRandom random = random(seed * 3 + network.id());
    return switch (network.parties()) {
      case 1 -> new Plain();
      case 2 -> new Gmw(network, random);
      default -> new Rep3(network, random);
    };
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
