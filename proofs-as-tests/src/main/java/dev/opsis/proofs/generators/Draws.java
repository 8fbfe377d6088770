package dev.opsis.proofs.generators;

import java.util.ArrayList;
import java.util.List;

/** The numbers that a generator drew, nested as its calls were. Zero is the simplest choice. */
public record Draws(List<Integer> picks, List<Draws> children) {
  static final Draws NONE = new Draws(List.of(), List.of());

  /** Shrinking lowers this. */
  public long size() {
    long size = 8;
    for (int pick : picks) {
      size += pick == 0 ? 0 : 1;
    }
    for (Draws child : children) {
      size += child.size();
    }
    return size;
  }

  /** Simpler draws, the boldest first. Any of them replays to some valid case. */
  List<Draws> simpler() {
    List<Draws> simpler = new ArrayList<>(List.of(NONE));
    for (Draws child : children) {
      simpler.add(child);
      simpler.addAll(child.children);
    }
    for (int i = 0; i < children.size() && !picks.isEmpty() && picks.get(0) > 0; i++) {
      // The first pick often counts the children.
      List<Draws> fewer = new ArrayList<>(children);
      fewer.remove(i);
      simpler.add(new Draws(with(picks, 0, picks.get(0) - 1), fewer));
    }
    for (int i = 0; i < picks.size(); i++) {
      if (picks.get(i) != 0) {
        simpler.add(new Draws(with(picks, i, 0), children));
        simpler.add(new Draws(with(picks, i, picks.get(i) - 1), children));
      }
    }
    for (int i = 0; i < children.size(); i++) {
      for (Draws child : children.get(i).simpler()) {
        simpler.add(new Draws(picks, with(children, i, child)));
      }
    }
    return simpler;
  }

  private static <T> List<T> with(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return copy;
  }
}
