package dev.opsis.logrel.sampling;

import com.google.common.collect.ComparisonChain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The numbers that a generator drew, nested as its parts were. Zero is the simplest choice. */
public record Draws(List<Long> picks, List<Draws> parts) {
  static final Draws NONE = new Draws(List.of(), List.of());

  /** A larger number is a seed or a value, which it would take for ever to count down. */
  private static final int LARGEST_COUNT = 64;

  public Draws {
    picks = List.copyOf(picks);
    parts = List.copyOf(parts);
  }

  /** How many parts there are at any depth. */
  public long partCount() {
    return parts.stream().mapToLong(part -> 1 + part.partCount()).sum();
  }

  /** Fewer parts, then fewer numbers, then smaller ones. It is well-founded, so shrinking ends. */
  public boolean isSimplerThan(Draws other) {
    long[] own = numbers().toArray();
    long[] others = other.numbers().toArray();
    return ComparisonChain.start()
            .compare(partCount(), other.partCount())
            .compare(own.length, others.length)
            .compare(own, others, Arrays::compare)
            .result()
        < 0;
  }

  /** The draws that are one edit away, the boldest edit first. Each replays to a valid case. */
  public List<Draws> simpler() {
    List<Draws> simpler = new ArrayList<>(List.of(NONE));
    for (Draws part : parts) {
      simpler.add(part);
      simpler.addAll(part.parts);
    }
    for (int i = 0; i < parts.size() && !picks.isEmpty() && picks.get(0) > 0; i++) {
      // The first pick often counts the parts.
      List<Draws> fewer = new ArrayList<>(parts);
      fewer.remove(i);
      simpler.add(new Draws(with(picks, 0, picks.get(0) - 1), fewer));
    }
    for (int i = 0; i < picks.size(); i++) {
      long pick = picks.get(i);
      if (pick != 0) {
        simpler.add(new Draws(with(picks, i, 0L), parts));
        simpler.add(new Draws(with(picks, i, pick > LARGEST_COUNT ? pick / 2 : pick - 1), parts));
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      for (Draws part : parts.get(i).simpler()) {
        simpler.add(new Draws(picks, with(parts, i, part)));
      }
    }
    return simpler;
  }

  private LongStream numbers() {
    return LongStream.concat(
        picks.stream().mapToLong(Long::longValue), parts.stream().flatMapToLong(Draws::numbers));
  }

  private static <T> List<T> with(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return copy;
  }
}
