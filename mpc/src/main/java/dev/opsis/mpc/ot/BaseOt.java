package dev.opsis.mpc.ot;

import com.google.common.primitives.Ints;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.PeerFailure;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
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

/**
 * 128 random transfers of seeds, by Chou and Orlandi's protocol on P-256 with SHA-256. As Naor and
 * Pinkas suggest, one transfer of 1 in 16 carries four of 1 in 2, for a quarter of the curve's
 * work.
 */
final class BaseOt {
  /** The security parameter. */
  static final int COUNT = 128;

  private static final X9ECParameters CURVE = CustomNamedCurves.getByName("P-256");
  private static final int POINT_BYTES = 65;

  /** How many transfers share one on the curve. */
  private static final int GROUP = 4;

  private static final int GROUPS = COUNT / GROUP;
  private static final int WAYS = 1 << GROUP;
  private static final int SEALED_BYTES = COUNT * WAYS * Prg.SEED;

  /** The sender's two seeds of each transfer. */
  record Offered(List<byte[]> zero, List<byte[]> one) {}

  /** The receiver's random choice in each transfer, and the seed that it chose. */
  record Chosen(BitSet choices, List<byte[]> seeds) {}

  private BaseOt() {}

  /**
   * Sends A = aG. An answer B gives a key H(a(B - jA)) for each j from 1 to {@link #WAYS}, under
   * which go the seeds that the bits of j - 1 choose.
   */
  static Offered offer(Network network, SecureRandom random) {
    BigInteger secret = scalar(random);
    ECPoint offer = new FixedPointCombMultiplier().multiply(CURVE.getG(), secret).normalize();
    network.send(network.next(), offer.getEncoded(false));
    ECPoint square = offer.multiply(secret).normalize();
    byte[] answers = network.receive(network.next(), GROUPS * POINT_BYTES);
    ECPoint[] shared = new ECPoint[GROUPS * WAYS];
    for (int group = 0; group < GROUPS; group++) {
      ECPoint point = decode(answers, group, network).multiply(secret);
      for (int way = 0; way < WAYS; way++) {
        point = point.subtract(square);
        shared[group * WAYS + way] = point;
      }
    }
    // Normalised together, the points cost one inversion in all.
    CURVE.getCurve().normalizeAll(shared);

    Offered seeds = new Offered(freshSeeds(random), freshSeeds(random));
    Sha256 sha = new Sha256();
    byte[] transcript = sha.hash(offer.getEncoded(false), answers);
    ByteBuffer sealed = ByteBuffer.allocate(SEALED_BYTES);
    for (int at = 0; at < shared.length; at++) {
      byte[] key = key(sha, transcript, at, shared[at]);
      for (int bit = 0; bit < GROUP; bit++) {
        List<byte[]> side = (at % WAYS >> bit & 1) == 0 ? seeds.zero() : seeds.one();
        sealed.put(mask(side.get(at / WAYS * GROUP + bit), sha.derive(key, bit)));
      }
    }
    network.send(network.next(), sealed.array());
    return seeds;
  }

  /** Answers with B = bG + jA, where the bits of j - 1 are a group of choices. Its key is H(bA). */
  static Chosen choose(Network network, SecureRandom random) {
    ECMultiplier multiplier = new FixedPointCombMultiplier();
    int[] ways = new int[GROUPS];
    Arrays.setAll(ways, group -> random.nextInt(WAYS));
    BigInteger[] secrets = new BigInteger[GROUPS];
    Arrays.setAll(secrets, group -> scalar(random));
    ECPoint[] answers = new ECPoint[GROUPS];
    Arrays.setAll(answers, group -> multiplier.multiply(CURVE.getG(), secrets[group]));
    ECPoint offer = decode(network.receive(network.next(), POINT_BYTES), 0, network);
    ECPoint[] multiples = new ECPoint[WAYS];
    Arrays.setAll(multiples, way -> way == 0 ? offer : multiples[way - 1].add(offer));
    CURVE.getCurve().normalizeAll(multiples);
    Arrays.setAll(answers, group -> answers[group].add(multiples[ways[group]]));
    CURVE.getCurve().normalizeAll(answers);
    ByteBuffer message = ByteBuffer.allocate(GROUPS * POINT_BYTES);
    for (ECPoint answer : answers) {
      message.put(answer.getEncoded(false));
    }
    Sha256 sha = new Sha256();
    byte[] transcript = sha.hash(offer.getEncoded(false), message.array());
    network.send(network.next(), message.array());
    ECPoint[] shared = new ECPoint[GROUPS];
    Arrays.setAll(shared, group -> multiplier.multiply(offer, secrets[group]));
    CURVE.getCurve().normalizeAll(shared);

    byte[] sealed = network.receive(network.next(), SEALED_BYTES);
    BitSet choices = new BitSet();
    List<byte[]> seeds = new ArrayList<>();
    for (int group = 0; group < GROUPS; group++) {
      int at = group * WAYS + ways[group];
      byte[] key = key(sha, transcript, at, shared[group]);
      for (int bit = 0; bit < GROUP; bit++) {
        int from = (at * GROUP + bit) * Prg.SEED;
        choices.set(seeds.size(), (ways[group] >> bit & 1) == 1);
        seeds.add(mask(Arrays.copyOfRange(sealed, from, from + Prg.SEED), sha.derive(key, bit)));
      }
    }
    return new Chosen(choices, seeds);
  }

  private static List<byte[]> freshSeeds(SecureRandom random) {
    Prg stream = new Prg(Prg.seed(random));
    return IntStream.range(0, COUNT).mapToObj(i -> stream.bytes(Prg.SEED)).toList();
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

  private static byte[] key(Sha256 sha, byte[] transcript, int index, ECPoint shared) {
    return sha.hash(transcript, Ints.toByteArray(index), shared.getEncoded(false));
  }

  /** Seals or opens the seed for one bit of a group, in the place of its pad. */
  private static byte[] mask(byte[] seed, byte[] pad) {
    for (int i = 0; i < Prg.SEED; i++) {
      pad[i] ^= seed[i];
    }
    return pad;
  }
}
