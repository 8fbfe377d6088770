package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.garbling.YaoParty;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.Pairing;
import dev.opsis.mpc.protocol.Gmw;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Rep3;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.sharing.SharingBackend;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Program;
import dev.opsis.syntax.Source;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a party receives looks uniform, with the inputs fixed and everything that it knows fixed:
 * its own randomness, and every key that it shares. Only the randomness that it lacks varies
 * between runs.
 */
class UniformityTest {
  private static final int RUNS = 32;

  /** It has every kind of message: ANDs, both multiplexers, products and both conversions. */
  private static final Program PROGRAM =
      Compilation.of(
              Source.of(
                  "all.tp",
                  """
                  fn f : ~int -> ~int -> ~bool -> ~int * ~bool = \\x y b =>
                    let p = x ~* y ~+ x in
                    let c = p ~<= y ~&& b in
                    let q = (~if c then x else y) ~/ ~int#s 4 in
                    (~if b then q ~* p else p, ~if c then b else x ~= y)
                  """))
          .program();

  @ParameterizedTest
  @CsvSource({"GMW, 0", "GMW, 1", "REP3, 0", "REP3, 1", "REP3, 2", "YAO, 0", "YAO, 1"})
  void receivedBytesLookUniform(Backend backend, int receiver) {
    List<byte[]> runs = received(backend, receiver, RUNS, false);
    assertThat(constantBits(runs)).isZero();
    // The statistic has 255 degrees of freedom; both bounds are about five deviations out.
    assertThat(chiSquare(runs)).isBetween(155.0, 385.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3", "YAO"})
  void theyDoNotWithoutTheMasks(Backend backend) {
    List<byte[]> runs = received(backend, 1, RUNS, true);
    assertThat(constantBits(runs)).isPositive();
    assertThat(chiSquare(runs)).isGreaterThan(385.0);
  }

  private static List<byte[]> received(Backend backend, int receiver, int runs, boolean unmasked) {
    Callee callee = new Callee(PROGRAM, "f", new Pipeline());
    List<Argument> arguments = PrivateFunction.of(PROGRAM, "f").arguments(0, 0, false);
    List<byte[]> received = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      SecureRandom fresh = Seeded.random(100 + run);
      Function<Network, Participant> setup =
          network -> {
            SecureRandom fixed = Seeded.random(network.id());
            boolean hidden = network.previous() == receiver;
            if (backend == Backend.YAO) {
              return yao(network, hidden ? afterOneSeed(fixed, fresh) : fixed, unmasked);
            }
            return SharingBackend.participant(
                backend == Backend.GMW
                    ? gmw(network, hidden ? afterOneSeed(fixed, fresh) : fixed, unmasked)
                    : rep3(network, network.next() == receiver ? fresh : fixed, unmasked));
          };
      received.add(Transcript.of(backend, callee, arguments, setup).get(receiver).bytes());
    }
    return received;
  }

  private static Protocol gmw(Network network, SecureRandom random, boolean unmasked) {
    return new Gmw(network, random) {
      @Override
      protected void drawTriples(int[] a, int[] b, int[] c) {
        if (!unmasked) {
          super.drawTriples(a, b, c);
        }
      }
    };
  }

  private static Participant yao(Network network, SecureRandom random, boolean unmasked) {
    return new YaoParty(network, random, Pairing.connect(network, random)) {
      @Override
      protected void drawDelta(byte[] delta) {
        if (!unmasked) {
          super.drawDelta(delta);
        }
      }
    };
  }

  private static Protocol rep3(Network network, SecureRandom random, boolean unmasked) {
    return new Rep3(network, random) {
      @Override
      protected int[] zeroShares(Ring ring, int count) {
        return unmasked ? new int[count] : super.zeroShares(ring, count);
      }
    };
  }

  /** The first seed of a gmw party goes into the common stream, so the receiver knows it. */
  private static SecureRandom afterOneSeed(SecureRandom first, SecureRandom rest) {
    return new SecureRandom() {
      private SecureRandom source = first;

      @Override
      public void nextBytes(byte[] bytes) {
        source.nextBytes(bytes);
        source = rest;
      }
    };
  }

  private static int constantBits(List<byte[]> runs) {
    int constant = 0;
    for (int i = 0; i < runs.get(0).length; i++) {
      int varied = 0;
      for (byte[] run : runs) {
        varied |= run[i] ^ runs.get(0)[i];
      }
      constant += Integer.bitCount(~varied & 0xFF);
    }
    return constant;
  }

  private static double chiSquare(List<byte[]> runs) {
    long[] counts = new long[256];
    for (byte[] run : runs) {
      for (byte value : run) {
        counts[value & 0xFF]++;
      }
    }
    double expected = Arrays.stream(counts).sum() / 256.0;
    return Arrays.stream(counts)
        .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
        .sum();
  }
}
