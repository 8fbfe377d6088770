package dev.opsis.runtime.call;

import dev.opsis.runtime.Argument;
import dev.opsis.runtime.RunException;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.staging.eval.CallWatcher;
import dev.opsis.staging.eval.StagingFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Guesses how large a circuit will be from the same call at much smaller views. A function may
 * change its ways at some size, so this is grounds for a warning and never for a refusal.
 *
 * @param inputs the public side of the arguments, which is all that it looks at
 */
record Forecast(Callee callee, List<Input> inputs) {
  /** A circuit of this size shows how it grows, and takes a moment to build. */
  private static final int TELLING = 100_000;

  /** The operations at the real views, if they are numbers and the growth goes on; else 0. */
  double operations() {
    long largest = inputs.stream().mapToLong(Forecast::view).max().orElse(0);
    double smaller = 0;
    try {
      for (int halvings = Long.SIZE - 3 - Long.numberOfLeadingZeros(largest);
          halvings > 1;
          halvings--) {
        double size = size(halvings);
        if (size > TELLING && smaller > 0) {
          return size * Math.pow(size / smaller, halvings);
        }
        smaller = size;
      }
    } catch (RunException | StagingFailure e) {
      // An argument has a public part, or the function fails at such views.
    }
    return 0;
  }

  private int size(int halvings) {
    List<Argument> arguments = new ArrayList<>();
    for (Input input : inputs) {
      Optional<Term> value =
          input instanceof Input.Known known ? Optional.of(known.term()) : Optional.empty();
      Optional<Term> view =
          input instanceof Input.Viewed viewed
              ? Optional.of(viewed.view().term())
              : Optional.empty();
      if (view(input) > 0) {
        view = Optional.of(new UIntLit(Math.max(1, view(input) >> halvings)));
      }
      arguments.add(new Argument(OptionalInt.empty(), value, view));
    }
    ConcealedInputs concealed = callee.concealWhatIsGiven(arguments);
    Staging staging =
        new Staging(callee.signature, callee.callStager(), concealed.arguments, concealed.secrets);
    staging.stager.watch(new Cutoff(staging));
    staging.call();
    return staging.circuit.size();
  }

  private static long view(Input input) {
    return input instanceof Input.Viewed viewed && viewed.view().term() instanceof UIntLit bound
        ? bound.value()
        : 0;
  }

  /**
   * Gives up on a circuit that is large even at small views, as one that grows exponentially is.
   */
  private record Cutoff(Staging staging) implements CallWatcher {
    @Override
    public void enter(String function) {
      if (staging.circuit.size() > 10 * TELLING) {
        throw new StagingFailure.Limit("the circuit is too large for a forecast");
      }
    }

    @Override
    public void leave() {}
  }
}
