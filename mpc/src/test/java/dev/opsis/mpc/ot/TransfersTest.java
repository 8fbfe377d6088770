package dev.opsis.mpc.ot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.mpc.SeededRandom;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.net.PeerFailure;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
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
  void aBaseTransferGivesTheChosenSeedOfTwoThatDiffer() {
    List<Network> networks = Parties.inMemory(2);
    CompletableFuture<BaseOt.Offered> offering =
        CompletableFuture.supplyAsync(() -> BaseOt.offer(networks.get(1), SeededRandom.of(1)));
    BaseOt.Chosen chosen = BaseOt.choose(networks.get(0), SeededRandom.of(0));
    BaseOt.Offered offered = offering.join();
    Set<ByteBuffer> seeds = new HashSet<>();
    Set<BitSet> groups = new HashSet<>();
    for (int i = 0; i < BaseOt.COUNT; i++) {
      List<byte[]> side = chosen.choices().get(i) ? offered.one() : offered.zero();
      assertThat(chosen.seeds().get(i)).isEqualTo(side.get(i));
      seeds.add(ByteBuffer.wrap(offered.zero().get(i)));
      seeds.add(ByteBuffer.wrap(offered.one().get(i)));
      groups.add(chosen.choices().get(i - i % 4, i - i % 4 + 4));
    }
    assertThat(seeds).hasSize(2 * BaseOt.COUNT);
    // These choices are Δ. Of the 16 ways, 32 fair draws show about 14.
    assertThat(groups).hasSizeGreaterThan(10);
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
