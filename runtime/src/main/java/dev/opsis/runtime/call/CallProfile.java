package dev.opsis.runtime.call;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.runtime.Estimate;
import dev.opsis.staging.eval.CallWatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** Remembers which chain of calls made each gate of a circuit. */
final class CallProfile implements CallWatcher {
  /** Beyond this many chains, a new one counts as its caller's. */
  private static final int MAX_CHAINS = 100_000;

  private final Circuit circuit;
  private final List<Chain> chains = new ArrayList<>();
  private final List<Chain> inProgress = new ArrayList<>();

  /** Runs of gates: where each ends, and the number of the chain that made it. */
  private final Ints ends = new Ints();

  private final Ints makers = new Ints();
  private int assigned;

  private static final class Chain {
    final int number;
    final List<String> calls;
    final Map<String, Chain> callees = new HashMap<>();

    Chain(int number, List<String> calls) {
      this.number = number;
      this.calls = calls;
    }
  }

  /** What no named call makes is put down to {@code function}. */
  CallProfile(Circuit circuit, String function) {
    this.circuit = circuit;
    inProgress.add(chain(List.of(function)));
  }

  @Override
  public void enter(String function) {
    Chain caller = assign();
    Chain callee = caller.callees.get(function);
    if (callee == null) {
      callee = callee(caller, function);
      caller.callees.put(function, callee);
    }
    inProgress.add(callee);
  }

  @Override
  public void leave() {
    assign();
    inProgress.remove(inProgress.size() - 1);
  }

  /** The sum of the weights of each chain's gates, where that is not 0. */
  List<Estimate.Share> shares(IntToLongFunction weight) {
    assign();
    long[] sums = new long[chains.size()];
    for (int run = 0, gate = 0; run < ends.size(); run++) {
      for (; gate < ends.get(run); gate++) {
        sums[makers.get(run)] += weight.applyAsLong(gate);
      }
    }
    return chains.stream()
        .filter(chain -> sums[chain.number] > 0)
        .map(chain -> new Estimate.Share(chain.calls, sums[chain.number]))
        .toList();
  }

  /** A {@code #match} instance runs its caller's arms, so its gates are the caller's. */
  private Chain callee(Chain caller, String function) {
    if (function.contains("#match") || chains.size() == MAX_CHAINS) {
      return caller;
    } else if (caller.calls.contains(function)) {
      List<String> outer = caller.calls.subList(0, caller.calls.indexOf(function) + 1);
      return inProgress.stream()
          .filter(chain -> chain.calls.equals(outer))
          .findFirst()
          .orElseThrow();
    }
    List<String> calls = new ArrayList<>(caller.calls);
    calls.add(function);
    return chain(calls);
  }

  private Chain chain(List<String> calls) {
    chains.add(new Chain(chains.size(), calls));
    return chains.get(chains.size() - 1);
  }

  /** Gives the new gates to the innermost call, and returns that. */
  private Chain assign() {
    Chain innermost = inProgress.get(inProgress.size() - 1);
    if (circuit.size() > assigned) {
      assigned = circuit.size();
      ends.add(assigned);
      makers.add(innermost.number);
    }
    return innermost;
  }
}
