package dev.opsis.runtime.call;

import dev.opsis.circuit.Circuit;
import dev.opsis.mpc.CircuitBackends;
import dev.opsis.mpc.backend.CircuitBackend.Job;
import dev.opsis.mpc.net.Network;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.RunListener;
import dev.opsis.semantics.Program;
import dev.opsis.staging.eval.CallWatcher;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Follows a circuit as it grows. It reports progress, and stops the run as soon as the circuit is
 * too large to evaluate, which is long before building it would fill the heap.
 */
final class RunWatch implements CallWatcher {
  /** The growth between two looks at the calls in progress. */
  private static final int STEP = 1 << 14;

  /** How far out from the innermost call to look for one that is no instance. */
  private static final int REACH = 1 << 10;

  /** The back ends' figures for memory are rough, and a run that might fit should be tried. */
  private static final double BENEFIT_OF_DOUBT = 1.25;

  /** By this size, a forecast adds little to the time of a run. */
  private static final int FORECAST_AT = 3_000_000;

  /** Growth slows as views rise, so a forecast must be this many times too large to be told. */
  private static final int FORECAST_MARGIN = 3;

  private final Circuit circuit;
  private final Forecast forecast;
  private final String function;
  private final Pipeline pipeline;
  private final Backend backend;
  private final int sharers;
  private final Optional<RunListener> listener;
  private final Map<String, Long> made = new HashMap<>();
  private String[] calls = new String[64];
  private int depth;
  private int seen;
  private long capacity;
  private boolean ended;
  private boolean foretold;

  /**
   * @param sharers how many parties have their circuits in this heap
   * @param reports whether this one of them speaks to the pipeline's listener
   */
  RunWatch(Circuit circuit, Forecast forecast, Backend backend, int sharers, boolean reports) {
    this.circuit = circuit;
    this.forecast = forecast;
    this.function = forecast.callee().signature.name();
    this.pipeline = forecast.callee().pipeline;
    this.backend = backend;
    this.sharers = sharers;
    this.listener = pipeline.listener().filter(any -> reports);
    this.seen = circuit.size();
  }

  @Override
  public void enter(String callee) {
    if (circuit.size() - seen >= STEP) {
      look();
    }
    if (depth == calls.length) {
      calls = Arrays.copyOf(calls, 2 * depth);
    }
    calls[depth++] = callee;
  }

  @Override
  public void leave() {
    if (circuit.size() - seen >= STEP) {
      look();
    }
    depth--;
  }

  /** Runs {@code work}, and names the function to blame if the heap runs out all the same. */
  <T> T blaming(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    }
  }

  /** Ends the watch on staging, since the calls that decode a result depend on that result. */
  void evaluating(Job job, Network network) {
    ended = true;
    listener.ifPresent(
        hearer -> {
          long before = network.traffic();
          // Each byte that is sent counts at both of its ends.
          double all = Math.max(1, 2.0 * job.cost().bytes() / network.parties());
          hearer.evaluating(job.gates(), () -> Math.min(1, (network.traffic() - before) / all));
        });
  }

  private void look() {
    if (ended) {
      seen = circuit.size();
      return;
    }
    String maker = maker();
    made.merge(maker, (long) circuit.size() - seen, Long::sum);
    seen = circuit.size();
    if (capacity == 0 && seen > Runtime.getRuntime().maxMemory() / 4096) {
      capacity = (long) (BENEFIT_OF_DOUBT * Runtime.getRuntime().maxMemory() / bytesPerGate());
    }
    if (capacity > 0 && seen > capacity) {
      // A stager that fails leaves its calls, and must not fail again for each.
      ended = true;
      throw tooLarge();
    }
    if (listener.isPresent()) {
      listener.get().staging(maker, seen);
      if (!foretold && capacity > 0 && seen > Math.min(FORECAST_AT, capacity / 4)) {
        foretold = true;
        foretell(listener.get());
      }
    }
  }

  private void foretell(RunListener hearer) {
    double operations = forecast.operations();
    if (operations > (double) FORECAST_MARGIN * capacity) {
      hearer.warning(
          String.format(
              Locale.ROOT,
              "%s will not fit in memory if it grows as it does at smaller views: expect about %,.0f million operations%s, where %s has room for %,d million",
              function,
              operations / 1e6,
              blame(),
              heap(),
              capacity / 1_000_000));
    }
  }

  /** The innermost function, other than the instances and macros that lifted code calls. */
  private String maker() {
    for (int i = depth - 1; i >= Math.max(0, depth - REACH); i--) {
      if (!calls[i].startsWith("%") && (!calls[i].contains("#") || calls[i].contains("#lift#"))) {
        return calls[i];
      }
    }
    return depth > REACH ? calls[depth - 1] : function;
  }

  /** What the back end's estimate adds for a gate that is never evaluated, the least of any. */
  private double bytesPerGate() {
    Circuit idle = new Circuit();
    long empty = memory(idle);
    for (int i = 0; i < STEP; i++) {
      idle.inputBit();
    }
    return (double) sharers * (memory(idle) - empty) / STEP;
  }

  private long memory(Circuit of) {
    return CircuitBackends.named(backend.toString())
        .estimate(of, new int[0], () -> new int[0], pipeline.lowerings())
        .memory();
  }

  private LimitException tooLarge() {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "%s will not fit in memory at these views: its circuit has at least %,d operations%s, which is too many for %s",
            function,
            circuit.size(),
            blame(),
            heap()));
  }

  private String blame() {
    if (made.isEmpty()) {
      return "";
    }
    Map.Entry<String, Long> most = Collections.max(made.entrySet(), Map.Entry.comparingByValue());
    long all = made.values().stream().mapToLong(Long::longValue).sum();
    return ", " + 100 * most.getValue() / all + "% of them from " + asWritten(most.getKey());
  }

  /**
   * The lifter calls its versions of {@code insert} {@code ~insert_1} and so on, and gives them no
   * line.
   */
  private String asWritten(String name) {
    Program program = forecast.callee().signature.program();
    String source = name.replaceFirst("^~(.*)_\\d+$", "$1");
    boolean isLifted =
        program.findFunction(name).filter(fn -> fn.line() == 0).isPresent()
            && program.findFunction(source).isPresent();
    return isLifted ? source : name;
  }

  private String heap() {
    return "the heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB"
        + (sharers > 1 ? " that " + sharers + " parties share" : "");
  }
}
