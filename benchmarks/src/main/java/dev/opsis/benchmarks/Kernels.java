package dev.opsis.benchmarks;

import dev.opsis.mpc.net.MemoryChannel;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.ot.BitMatrix;
import dev.opsis.mpc.ot.OtReceiver;
import dev.opsis.mpc.ot.Prg;
import dev.opsis.mpc.ot.Transfers;
import dev.opsis.mpc.protocol.Gmw;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Rep3;
import dev.opsis.mpc.sharing.Slices;
import java.nio.LongBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One party's work in the inner loops, in nanoseconds for each gate, word or transfer. After setup
 * its peer is an echo, so the results mean nothing, but the work is the same and there is no
 * waiting.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  private static final int TRANSFERS = BitMatrix.WORDS * Long.SIZE;
  private static final int WORDS = 2048;

  private final long[] x = new Random(1).longs(WORDS).toArray();
  private final long[] y = new Random(2).longs(WORDS).toArray();
  private final long[] block = Arrays.copyOf(x, Integer.SIZE);
  private final long[] rows = new long[2 * TRANSFERS];
  private final long[] choices = new long[BitMatrix.WORDS];
  private final LongBuffer message =
      Transfers.longs(new byte[BitMatrix.WORDS * OtReceiver.BYTES_PER_WORD]);
  private final BitMatrix matrix = new BitMatrix();
  private final Protocol gmw = alone(2, network -> new Gmw(network, new SecureRandom()));
  private final Protocol rep3 = alone(3, network -> new Rep3(network, new SecureRandom()));
  private final Transfers transfers =
      alone(
          2,
          network -> Transfers.connect(network, new SecureRandom(), new Prg(new byte[Prg.SEED])));

  @Benchmark
  @OperationsPerInvocation(WORDS * Integer.SIZE)
  public void andLayerOfGmwWithItsTriples(Blackhole sink) {
    gmw.and(x, y, sink::consume);
    gmw.exchange();
  }

  @Benchmark
  @OperationsPerInvocation(WORDS * Integer.SIZE)
  public void andLayerOfRep3(Blackhole sink) {
    rep3.and(x, y, sink::consume);
    rep3.exchange();
  }

  @Benchmark
  @OperationsPerInvocation(Integer.SIZE)
  public long[] transposeOfWords() {
    Slices.transpose(block);
    return block;
  }

  @Benchmark
  @OperationsPerInvocation(TRANSFERS)
  public long[] transposeOfTransfers() {
    matrix.transpose(BitMatrix.WORDS, rows, 0);
    return rows;
  }

  @Benchmark
  @OperationsPerInvocation(TRANSFERS)
  public long[] extensionAsReceiver() {
    transfers.receiver().extend(BitMatrix.WORDS, choices, rows, 0, message.clear());
    return rows;
  }

  @Benchmark
  @OperationsPerInvocation(TRANSFERS)
  public long[] extensionAsSender() {
    transfers.sender().extend(BitMatrix.WORDS, rows, 0, message.clear());
    return rows;
  }

  /** Sets up among real parties, then keeps the first and has it hear its own messages. */
  private static <T> T alone(int parties, Function<Network, T> setup) {
    List<Map<Integer, MessageChannel>> mesh = MemoryChannel.mesh(parties);
    Echo echo = new Echo();
    mesh.get(0).replaceAll((peer, channel) -> echo.over(channel));
    List<Network> networks =
        IntStream.range(0, parties).mapToObj(id -> new Network(id, mesh.get(id))).toList();
    T first = Parties.run(networks, setup).get(0);
    echo.start();
    return first;
  }
}
