package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Weighted ways to make something. The first is the one that shrinking ends at. */
final class Options<T> {
  private final List<Integer> weights = new ArrayList<>();
  private final List<Supplier<T>> makers = new ArrayList<>();
  private int total;

  Options<T> add(int weight, Supplier<T> maker) {
    weights.add(weight);
    makers.add(maker);
    total += weight;
    return this;
  }

  T choose(Choices choices) {
    int pick = choices.below(total);
    int index = 0;
    while (pick >= weights.get(index)) {
      pick -= weights.get(index++);
    }
    return makers.get(index).get();
  }
}
