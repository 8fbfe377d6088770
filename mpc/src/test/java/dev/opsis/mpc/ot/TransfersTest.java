package dev.opsis.mpc.ot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.mpc.SeededRandom;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.net.PeerFailure;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TransfersTest {
  /** Few enough that the rows can be hashed twice under one key. */
  private static final int WORDS = 5;

  private static final int ROWS = WORDS * Long.SIZE;

  private static final class Side {
    final long[] choices = new long[WORDS];
    final long[] zero = new long[2 * ROWS];
    final long[] one = new long[2 * ROWS];
    final long[] chosen = new long[2 * ROWS];
    final long[] again = new long[2 * ROWS];
  }

  @Test
  void eachReceiverGetsThePadThatItChoseAndAllOtherPadsDiffer() {
    List<Side> sides = Parties.run(Parties.inMemory(2), TransfersTest::transfer);
    Set<Long> pads = new HashSet<>();
    for (int id = 0; id < 2; id++) {
      Side receiver = sides.get(id);
      Side sender = sides.get(1 - id);
      for (int i = 0; i < 2 * ROWS; i++) {
        int row = i / 2;
        boolean choice = (receiver.choices[row % WORDS] >>> (row / WORDS) & 1) == 1;
        assertThat(receiver.chosen[i]).isEqualTo(choice ? sender.one[i] : sender.zero[i]);
        // Unhashed pads would all differ by Δ, and a row hashed twice would repeat its pad.
        pads.addAll(
            List.of(
                sender.zero[i], sender.one[i], sender.zero[i] ^ sender.one[i], receiver.again[i]));
      }
      assertThat(Arrays.stream(receiver.choices).map(Long::bitCount).sum())
          .isBetween(ROWS / 3L, 2L * ROWS / 3);
    }
    assertThat(pads).hasSize(2 * 2 * ROWS * 4);
  }

  @Test
  void aPointOffTheCurveIsRefused() {
    List<Network> networks = Parties.inMemory(2);
    byte[] point = new byte[65];
    point[0] = 4;
    networks.get(1).send(0, point);
    assertThatThrownBy(() -> BaseOt.choose(networks.get(0), new SecureRandom()))
        .isInstanceOf(PeerFailure.class)
        .hasMessage("party 1 sent a point that is not on the curve");
  }

  private static Side transfer(Network network) {
    Transfers transfers =
        Transfers.connect(network, SeededRandom.of(network.id()), new Prg(new byte[Prg.SEED]));
    Side side = new Side();
    long[] received = new long[2 * ROWS];
    long[] sent = new long[2 * ROWS];
    byte[] message = new byte[WORDS * OtReceiver.BYTES_PER_WORD];
    transfers.receiver().extend(WORDS, side.choices, received, 0, Transfers.longs(message));
    transfers.sender().extend(WORDS, sent, 0, Transfers.longs(network.pass(message)));
    transfers.receiver().pads(received, 0, ROWS, side.chosen);
    transfers.sender().pads(sent, 0, ROWS, side.zero, side.one);
    transfers.receiver().pads(received, 0, ROWS, side.again);
    return side;
  }
}
