package dev.opsis.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Stats;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.ConcealedInputs;
import dev.opsis.runtime.call.PartyRun;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import org.jspecify.annotations.Nullable;

/**
 * The parties of one back end as threads over loopback TCP, set up once. They share the compiled
 * program and nothing else: each stages, plans and evaluates for itself in every run.
 */
final class Cluster implements AutoCloseable {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Woken together, threads start on one core, and need a moment to spread over the others. */
  private static final long SPREAD_NANOS = 5_000_000;

  private final List<Network> networks = new ArrayList<>();
  private final List<Participant> participants;

  /**
   * Kept between runs: a new thread would spend longer on faulting in its stack than on staging.
   */
  private final ExecutorService threads;

  private volatile boolean slow = true;

  /** The link is slow during the setup, in which auto measures it, and while a run is timed. */
  private volatile boolean timing = true;

  private volatile long start;

  /** One timed run. The bytes sent are those of all parties, and the rest is of one. */
  record Sample(double millis, Stats stats, long bytes, long allocated) {
    double stagingMillis() {
      return requireNonNull(stats.time().get(Stats.Phase.STAGE)).toNanos() / 1e6;
    }
  }

  private record Finish(long end, long allocated, Stats stats, Optional<Term> value) {}

  Cluster(Backend backend) throws IOException {
    this(backend, null);
  }

  Cluster(Backend backend, @Nullable Link link) throws IOException {
    threads = Executors.newFixedThreadPool(backend.parties(), DeepStack::thread);

    for (Map<Integer, MessageChannel> peers : TcpMesh.mesh(backend.parties())) {
      if (link != null) {
        peers.replaceAll((peer, channel) -> new SlowChannel(channel, link, () -> slow && timing));
      }
      networks.add(new Network(networks.size(), peers));
    }
    participants = Parties.run(networks, network -> new Pipeline().join(backend, network));
    timing = false;
  }

  /** With false, the link runs at full speed, though the parties still plan for a slow one. */
  void setSlow(boolean slow) {
    this.slow = slow;
  }

  /**
   * Times from the moment that the inputs are shared until every party has its share of the result.
   */
  Sample run(Callee callee, ConcealedInputs inputs, Term expected) {
    Phaser barrier =
        new Phaser(networks.size()) {
          @Override
          protected boolean onAdvance(int phase, int parties) {
            if (phase == 0) {
              // The garbage of conceal and of the last reveal is not this run's.
              System.gc();
              start = System.nanoTime() + SPREAD_NANOS;
            }
            timing = phase == 0;
            return false;
          }
        };
    List<Finish> finishes =
        Parties.run(networks, threads, network -> party(callee, inputs, network, barrier));
    checkState(finishes.get(0).value().orElseThrow().equals(expected), "a wrong result");

    long end = finishes.stream().mapToLong(Finish::end).max().orElseThrow();
    long bytes = finishes.stream().mapToLong(finish -> finish.stats().bytes()).sum();
    // The garbler of yao never waits, so the counts are of the party that waits most.
    Stats stats =
        finishes.stream()
            .map(Finish::stats)
            .max(Comparator.comparingInt(Stats::rounds))
            .orElseThrow();
    return new Sample((end - start) / 1e6, stats, bytes, finishes.get(0).allocated());
  }

  int parties() {
    return networks.size();
  }

  @Override
  public void close() {
    networks.forEach(Network::abandon);
    threads.shutdown();
  }

  private Finish party(Callee callee, ConcealedInputs inputs, Network network, Phaser barrier) {
    try {
      PartyRun run = callee.start(inputs, network, participants.get(network.id()));
      run.share();
      barrier.arriveAndAwaitAdvance();
      long before = THREADS.getCurrentThreadAllocatedBytes();
      while (System.nanoTime() - start < 0) {
        Thread.onSpinWait();
      }
      run.compute();
      long end = System.nanoTime();
      long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
      barrier.arriveAndAwaitAdvance();
      Optional<Term> value = run.reveal(Set.of(0));
      return new Finish(end, allocated, run.stats(), value);
    } finally {
      barrier.forceTermination();
    }
  }
}
