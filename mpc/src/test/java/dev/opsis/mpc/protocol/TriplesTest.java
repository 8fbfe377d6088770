package dev.opsis.mpc.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.mpc.SeededRandom;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.ot.Pairing;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TriplesTest {
  /** More than one matrix, and then part of another. */
  private static final int WORDS = 701;

  private static final class Drawn {
    final int[] a = new int[2 * WORDS];
    final int[] b = new int[WORDS];
    final int[] c = new int[2 * WORDS];
  }

  private final List<Drawn> parties = Parties.run(Parties.inMemory(2), TriplesTest::draw);

  @Test
  void bothTriplesOfATransferShareItsCrossTerms() {
    Drawn p = parties.get(0);
    Drawn q = parties.get(1);
    for (int i = 0; i < 2 * WORDS; i++) {
      assertThat(p.c[i] ^ q.c[i]).isEqualTo((p.a[i] & q.b[i % WORDS]) ^ (q.a[i] & p.b[i % WORDS]));
    }
  }

  /** Equal masks would still give right results, and show the XOR of the two operands. */
  @Test
  void theSecondMaskIsIndependentOfTheFirst() {
    for (Drawn own : parties) {
      assertBalanced(i -> own.a[WORDS + i]);
      assertBalanced(i -> own.a[WORDS + i] ^ own.a[i]);
      assertBalanced(i -> own.a[WORDS + i] ^ own.b[i]);
      assertBalanced(i -> own.c[WORDS + i] ^ own.c[i]);
    }
  }

  /** The bounds are five deviations out. */
  private static void assertBalanced(IntUnaryOperator word) {
    int ones = IntStream.range(0, WORDS).map(word).map(Integer::bitCount).sum();
    assertThat(ones).isBetween(16 * WORDS - 375, 16 * WORDS + 375);
  }

  private static Drawn draw(Network network) {
    Pairing pairing = Pairing.connect(network, SeededRandom.of(network.id()));
    Drawn drawn = new Drawn();
    new Triples(network, pairing.transfers()).take(drawn.a, drawn.b, drawn.c);
    return drawn;
  }
}
