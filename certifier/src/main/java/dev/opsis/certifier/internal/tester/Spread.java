package dev.opsis.certifier.internal.tester;

import com.google.common.math.LongMath;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The sizes that one input, or the type of one OADT, had in the cases that ended and in the rest.
 */
final class Spread {
  /** Fewer sizes than this are only the smallest shapes: the empty one, and the next. */
  private static final int FEWEST_SIZES = 3;

  /** A cost that grows without bound up to this size is a loop, unless it was growing before. */
  private static final int SMALL = 10;

  private final NavigableSet<Long> ended = new TreeSet<>();
  private final NavigableSet<Long> cutShort = new TreeSet<>();

  void add(long size, boolean hasEnded) {
    (hasEnded ? ended : cutShort).add(size);
  }

  /** Whether this size is the smallest of several. */
  boolean isTrivial(long size) {
    return !ended.isEmpty()
        && size == ended.first()
        && (ended.last() > size || cutShort.higher(size) != null);
  }

  /** Whether larger shapes were tried, and only the smallest ever ended. */
  boolean isStarved(boolean allWereCheap) {
    Long beyond = cutShort.higher(ended.isEmpty() ? -1 : ended.last());
    return beyond != null && (ended.size() < FEWEST_SIZES || (allWereCheap && beyond <= SMALL));
  }

  /** What an observer would call the size of a value: its view, its constructors or its number. */
  static long sizeOf(Term value) {
    if (value instanceof IntLit n) {
      return Math.abs((long) n.value());
    } else if (value instanceof LongLit n) {
      return Math.abs(Math.max(n.value(), -Long.MAX_VALUE));
    } else if (value instanceof UIntLit n) {
      return n.value();
    } else if (value instanceof PsiPair pair) {
      return sizeOf(pair.view());
    } else if (value instanceof Pair pair) {
      return LongMath.saturatedAdd(sizeOf(pair.left()), sizeOf(pair.right()));
    }
    return value instanceof Inj sum ? sizeOf(sum.payload()) : constructors(value);
  }

  private static long constructors(Term value) {
    if (value instanceof Ctor ctor) {
      return 1 + constructors(ctor.argument());
    }
    return value instanceof Pair pair ? constructors(pair.left()) + constructors(pair.right()) : 0;
  }

  /** Tells inputs apart. The type in a secret sum is left out, being as large as the value. */
  static long fingerprint(Term value) {
    if (value instanceof BoxedInj sum) {
      return mix(sum.side().pick(1, 2), fingerprint(sum.payload()));
    } else if (value instanceof Ctor ctor) {
      return mix(ctor.constructor().index() + 3, fingerprint(ctor.argument()));
    } else if (value instanceof Inj sum) {
      return mix(sum.side().pick(1, 2), fingerprint(sum.payload()));
    }
    List<Term> parts = Terms.subterms(value);
    // The hash of an enum differs from run to run, so those go by their names.
    long hash = parts.isEmpty() ? leaf(value) : value.form().name().hashCode();
    for (Term part : parts) {
      hash = mix(hash, fingerprint(part));
    }
    return hash;
  }

  private static long leaf(Term value) {
    return value instanceof Base base
        ? base.symbol().hashCode()
        : value instanceof Unit ? 0 : value.hashCode();
  }

  static long mix(long a, long b) {
    long mixed = (a * 0x9E3779B97F4A7C15L + b + 1) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }
}
