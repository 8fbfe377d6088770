package dev.opsis.proofs.internal.backends;

import com.google.common.collect.Streams;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The documented layout of a value of the interpreter in an exported circuit. */
public record WireLayout(List<Boolean> bits, List<Integer> words, List<Long> longs) {
  /** The wires of each oblivious value in these, from left to right, but for those with none. */
  public static List<List<Boolean>> secrets(List<Term> values) {
    return values.stream().flatMap(WireLayout::secrets).toList();
  }

  private static Stream<List<Boolean>> secrets(Term value) {
    if (value instanceof Pair pair) {
      return Stream.concat(secrets(pair.left()), secrets(pair.right()));
    } else if (value instanceof Inj inj) {
      return secrets(inj.payload());
    }
    Term secret = value instanceof PsiPair pair ? pair.payload() : value;
    return Stream.of(of(secret).wires()).filter(wires -> !wires.isEmpty());
  }

  private static WireLayout of(Term value) {
    if (value instanceof OPair pair) {
      return of(pair.left()).then(of(pair.right()));
    } else if (value instanceof BoxedInj sum) {
      WireLayout other =
          of(Padding.ZEROS.of(sum.side().pick(sum.type().right(), sum.type().left())));
      return of(new BoxedBool(sum.side() == Side.LEFT)).then(of(sum.payload()).paddedTo(other));
    }
    return new WireLayout(
        value instanceof BoxedBool bit ? List.of(bit.value()) : List.of(),
        value instanceof BoxedInt word ? List.of(word.value()) : List.of(),
        value instanceof BoxedLong word ? List.of(word.value()) : List.of());
  }

  private WireLayout then(WireLayout next) {
    return new WireLayout(
        Stream.concat(bits.stream(), next.bits.stream()).toList(),
        Stream.concat(words.stream(), next.words.stream()).toList(),
        Stream.concat(longs.stream(), next.longs.stream()).toList());
  }

  private WireLayout paddedTo(WireLayout other) {
    return then(
        new WireLayout(
            Collections.nCopies(Math.max(0, other.bits.size() - bits.size()), false),
            Collections.nCopies(Math.max(0, other.words.size() - words.size()), 0),
            Collections.nCopies(Math.max(0, other.longs.size() - longs.size()), 0L)));
  }

  private List<Boolean> wires() {
    return Streams.concat(
            bits.stream(),
            words.stream().flatMap(word -> wires(word, Integer.SIZE)),
            longs.stream().flatMap(word -> wires(word, Long.SIZE)))
        .toList();
  }

  private static Stream<Boolean> wires(long word, int width) {
    return IntStream.range(0, width).mapToObj(i -> (word >>> i & 1) == 1);
  }
}
