package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;

/** One step of a random fold. Equal seeds write the same step, on whatever wires they are given. */
final class RandomStep {
  private final Circuit c;
  private final Random random;
  private final int[] state;
  private final int x;

  RandomStep(Circuit circuit, long seed, int[] state, int x) {
    c = circuit;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.state = state;
    this.x = x;
  }

  /** Each part is associative once those before it are known. */
  int[] inParts() {
    int[] next = new int[state.length];
    for (int part = 0; part < next.length; part++) {
      int known = part;
      IntSupplier side =
          () -> {
            int other = known == 0 ? x : (flip() ? state : next)[random.nextInt(known)];
            return pick(x, other, other, c.subtract(other, x));
          };
      next[part] = associative(state[part], side, random.nextInt(5), 2);
    }
    return next;
  }

  /** The state is the greatest or the least few elements, with the tests nested in any order. */
  int[] ranking() {
    return ranking(flip(), 0, state.length);
  }

  /** A sum that is held above or below a side, as in the best subarray, and its greatest value. */
  int[] heldSum() {
    int[] next = state.clone();
    boolean floored = flip();
    int sum =
        pick(
            c.add(state[0], x),
            c.subtract(state[0], x),
            c.mux(test(() -> x), c.add(state[0], x), state[0]));
    int held = extremum(floored, sum, pick(x, small(), c.add(x, x)));
    int restarted = c.mux(beats(state[0], c.constantLike(x, 0)), c.add(state[0], x), x);
    next[0] = pick(held, held, restarted, extremum(!floored, held, c.constantLike(x, 9)));
    for (int part = 1; part < next.length; part++) {
      next[part] = extremum(flip(), state[part], next[0]);
    }
    return next;
  }

  /** The best element by a key, which every step computes again from the state. */
  int[] byKey() {
    int kind = random.nextInt(4);
    int better =
        flip()
            ? beats(key(kind, x), key(kind, state[0]))
            : beats(key(kind, state[0]), key(kind, x));
    int[] next = state.clone();
    Arrays.setAll(next, part -> part == 0 ? x : c.add(state[part], c.constantLike(x, 1)));
    return choose(better, next, state);
  }

  private int key(int kind, int word) {
    int zero = c.constantLike(x, 0);
    int off = c.subtract(word, c.constantLike(x, 2));
    return switch (kind) {
      case 0 -> c.multiply(word, word);
      case 1 -> c.mux(c.lessOrEqual(zero, off), off, c.subtract(zero, off));
      case 2 -> c.multiply(off, off);
      default -> c.subtract(zero, word);
    };
  }

  /** Nested tests on anything. Few are associative, and many nearly are. */
  int[] anything(int depth) {
    int[] next = state.clone();
    if (depth == 0 || random.nextInt(5) == 0) {
      for (int part = 0; part < next.length; part++) {
        next[part] = flip() ? next[part] : term();
      }
      return next;
    }
    return choose(test(this::term), anything(depth - 1), anything(depth - 1));
  }

  private int associative(int r, IntSupplier side, int kind, int depth) {
    if (depth > 0 && flip()) {
      int test = test(side);
      int other = pick(r, side.getAsInt(), associative(r, side, kind, depth - 1));
      return c.mux(test, associative(r, side, kind, depth - 1), other);
    }
    int v = side.getAsInt();
    return switch (kind) {
      case 0 -> pick(c.add(r, v), c.subtract(r, v));
      case 1 -> c.subtract(v, c.multiply(r, side.getAsInt()));
      case 2 -> extremum(true, r, v);
      case 3 -> extremum(false, r, v);
      default -> extremum(false, extremum(true, r, v), side.getAsInt());
    };
  }

  private int extremum(boolean greatest, int r, int v) {
    return c.mux(greatest ? beats(v, r) : beats(r, v), v, r);
  }

  /** The new state, if the element belongs at a place from {@code first} to {@code last}. */
  private int[] ranking(boolean greatest, int first, int last) {
    if (first == last) {
      int[] next = state.clone();
      for (int place = first; place < next.length; place++) {
        next[place] = place == first ? x : state[place - 1];
      }
      return next;
    }
    int middle = first + random.nextInt(last - first);
    int test = greatest ? beats(x, state[middle]) : beats(state[middle], x);
    return choose(test, ranking(greatest, first, middle), ranking(greatest, middle + 1, last));
  }

  /** a &gt; b or a ≥ b, in one of several spellings. */
  private int beats(int a, int b) {
    int loose = c.lessOrEqual(b, a);
    int strict = Wires.not(c.lessOrEqual(a, b));
    return pick(loose, strict, c.or(strict, c.equal(a, b)), c.and(loose, Wires.not(c.equal(a, b))));
  }

  private int test(IntSupplier words) {
    int a = words.getAsInt();
    int b = flip() ? x : words.getAsInt();
    int test = pick(beats(a, b), beats(b, a), c.equal(a, b), beats(a, small()));
    return random.nextInt(4) == 0 ? pick(c.and(test, test(words)), c.xor(test, beats(x, a))) : test;
  }

  private int term() {
    int part = state[random.nextInt(state.length)];
    int sum = pick(c.add(part, c.constantLike(x, 1)), c.add(part, x), c.subtract(part, small()));
    return pick(x, x, part, part, part, sum, small(), extremum(flip(), part, x));
  }

  private int small() {
    return c.constantLike(x, random.nextInt(3) - 1);
  }

  private int[] choose(int test, int[] yes, int[] no) {
    int[] chosen = new int[yes.length];
    for (int part = 0; part < chosen.length; part++) {
      chosen[part] = c.mux(test, yes[part], no[part]);
    }
    return chosen;
  }

  private boolean flip() {
    return random.nextBoolean();
  }

  private int pick(int... options) {
    return options[random.nextInt(options.length)];
  }
}
