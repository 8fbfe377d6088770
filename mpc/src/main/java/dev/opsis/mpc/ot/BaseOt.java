package dev.opsis.mpc.ot;

import com.google.common.hash.Hashing;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.PeerFailure;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.math.ec.ECMultiplier;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;

/** 128 random transfers of seeds: Chou and Orlandi's protocol on P-256, with SHA-256. */
final class BaseOt {
  /** The security parameter. */
  static final int COUNT = 128;

  private static final X9ECParameters CURVE = CustomNamedCurves.getByName("P-256");
  private static final int POINT_BYTES = 65;

  /** The sender's two seeds of each transfer. */
  record Offered(List<byte[]> zero, List<byte[]> one) {}

  /** The receiver's random choice in each transfer, and the seed that it chose. */
  record Chosen(BitSet choices, List<byte[]> seeds) {}

  private BaseOt() {}

  /** Sends A = aG. Each answer B gives the seeds H(aB) and H(a(B - A)). */
  static Offered offer(Network network, SecureRandom random) {
    BigInteger secret = scalar(random);
    ECPoint offer = new FixedPointCombMultiplier().multiply(CURVE.getG(), secret).normalize();
    network.send(network.next(), offer.getEncoded(false));
    ECPoint square = offer.multiply(secret);
    byte[] answers = network.receive(network.next(), COUNT * POINT_BYTES);
    ECPoint[] points = new ECPoint[COUNT];
    ECPoint[] zero = new ECPoint[COUNT];
    ECPoint[] one = new ECPoint[COUNT];
    for (int i = 0; i < COUNT; i++) {
      points[i] = decode(answers, i, network);
      zero[i] = points[i].multiply(secret);
      one[i] = zero[i].subtract(square);
    }
    return new Offered(seeds(offer, points, zero), seeds(offer, points, one));
  }

  /** Answers with B = bG to choose 0 and B = bG + A to choose 1; the seed is H(bA). */
  static Chosen choose(Network network, SecureRandom random) {
    ECMultiplier multiplier = new FixedPointCombMultiplier();
    byte[] bits = new byte[COUNT / Byte.SIZE];
    random.nextBytes(bits);
    BitSet choices = BitSet.valueOf(bits);
    BigInteger[] secrets = new BigInteger[COUNT];
    Arrays.setAll(secrets, i -> scalar(random));
    ECPoint[] answers = new ECPoint[COUNT];
    Arrays.setAll(answers, i -> multiplier.multiply(CURVE.getG(), secrets[i]));
    ECPoint offer = decode(network.receive(network.next(), POINT_BYTES), 0, network);
    for (int i = 0; i < COUNT; i++) {
      ECPoint shifted = answers[i].add(offer);
      answers[i] = choices.get(i) ? shifted : answers[i];
    }
    CURVE.getCurve().normalizeAll(answers);
    ByteBuffer message = ByteBuffer.allocate(COUNT * POINT_BYTES);
    for (ECPoint answer : answers) {
      message.put(answer.getEncoded(false));
    }
    network.send(network.next(), message.array());
    ECPoint[] shared = new ECPoint[COUNT];
    Arrays.setAll(shared, i -> multiplier.multiply(offer, secrets[i]));
    return new Chosen(choices, seeds(offer, answers, shared));
  }

  /** Normalised together, the points cost one inversion in all. */
  private static List<byte[]> seeds(ECPoint offer, ECPoint[] answers, ECPoint[] shared) {
    CURVE.getCurve().normalizeAll(shared);
    return IntStream.range(0, COUNT).mapToObj(i -> seed(i, offer, answers[i], shared[i])).toList();
  }

  private static BigInteger scalar(SecureRandom random) {
    return BigIntegers.createRandomInRange(
        BigInteger.ONE, CURVE.getN().subtract(BigInteger.ONE), random);
  }

  /** Decoding checks that the point is on the curve. */
  private static ECPoint decode(byte[] points, int index, Network network) {
    byte[] encoded = Arrays.copyOfRange(points, index * POINT_BYTES, (index + 1) * POINT_BYTES);
    try {
      return CURVE.getCurve().decodePoint(encoded);
    } catch (IllegalArgumentException e) {
      String peer = network.channel(network.next()).peer();
      throw new PeerFailure(peer + " sent a point that is not on the curve", e);
    }
  }

  private static byte[] seed(int index, ECPoint offer, ECPoint answer, ECPoint shared) {
    return Hashing.sha256()
        .newHasher()
        .putInt(index)
        .putBytes(offer.getEncoded(false))
        .putBytes(answer.getEncoded(false))
        .putBytes(shared.getEncoded(false))
        .hash()
        .asBytes();
  }
}
