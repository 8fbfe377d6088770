package dev.opsis.certifier.internal.prover;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Copy;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** A value for each input of a circuit, and so for each wire. An input that is not listed is 0. */
final class Model {
  private final Circuit circuit;
  private final Map<Integer, Long> inputs;
  private final Circuit constants = new Circuit();
  private final IntUnaryOperator folded;

  Model(Circuit circuit, Map<Integer, Long> inputs) {
    this.circuit = circuit;
    this.inputs = inputs;
    this.folded =
        Copy.of(
            circuit,
            constants,
            gate -> true,
            input -> constants.constant(circuit.width(input), inputs.getOrDefault(input, 0L)));
  }

  boolean holds(int wire) {
    return folded.applyAsInt(wire) == Wires.TRUE;
  }

  /** The value of a word, or 1 or 0 for a bit. */
  long valueOf(int wire) {
    return circuit.isWord(wire) ? constants.valueOf(folded.applyAsInt(wire)) : holds(wire) ? 1 : 0;
  }

  /** A model in which {@code wire} still holds, with as many inputs at 0 as that allows. */
  Model simplified(int wire, int attempts) {
    Model best = this;
    for (int input : Iterables.limit(new TreeSet<>(inputs.keySet()), attempts)) {
      Map<Integer, Long> fewer = new HashMap<>(best.inputs);
      fewer.remove(input);
      Model candidate = new Model(circuit, fewer);
      best = candidate.holds(wire) ? candidate : best;
    }
    return best;
  }

  /** The concrete value of an input or of some padding. */
  Term term(Sym value) {
    if (value instanceof Sym.Union union) {
      return term(
          union.alternatives().stream()
              .filter(alternative -> holds(alternative.guard()))
              .findFirst()
              .orElseThrow()
              .value());
    } else if (value instanceof Sym.Bit bit) {
      return bit.secret() ? new BoxedBool(holds(bit.wire())) : new BoolLit(holds(bit.wire()));
    } else if (value instanceof Sym.Word word) {
      long number = valueOf(word.wire());
      Term literal = circuit.isLong(word.wire()) ? new LongLit(number) : new IntLit((int) number);
      return word.secret() ? Primitives.box(literal) : literal;
    } else if (value instanceof Sym.Couple pair) {
      return switch (pair.kind()) {
        case PUBLIC -> new Pair(term(pair.left()), term(pair.right()));
        case OBLIVIOUS -> new OPair(term(pair.left()), term(pair.right()));
        case PSI -> new PsiPair(pair.oadt(), term(pair.left()), term(pair.right()));
      };
    } else if (value instanceof Sym.Tagged sum) {
      Sym payload = holds(sum.tag()) ? sum.left() : sum.right();
      return new BoxedInj(Side.of(holds(sum.tag())), sum.omega(), term(requireNonNull(payload)));
    } else if (value instanceof Sym.Data data) {
      return new Ctor(data.constructor(), term(data.argument()));
    } else if (value instanceof Sym.Injected sum) {
      return new Inj(sum.side(), sum.type(), term(sum.payload()));
    }
    checkArgument(
        value instanceof Sym.Natural || value instanceof Sym.Nothing, "not data: %s", value);
    return value instanceof Sym.Natural n ? new UIntLit(n.value()) : Unit.VALUE;
  }

  /** The words from which the interpreter builds the padding that this model takes. */
  PaddingChoice padding(List<Sym.Guarded> events) {
    List<Integer> words = new ArrayList<>();
    events.stream()
        .filter(event -> holds(event.guard()))
        .forEach(event -> spell(term(event.value()), words));
    while (!words.isEmpty() && words.get(words.size() - 1) == 0) {
      words.remove(words.size() - 1);
    }
    return words.isEmpty() ? PaddingChoice.Uniform.ZEROS : new PaddingChoice.Words(words);
  }

  private static void spell(Term part, List<Integer> words) {
    if (part instanceof BoxedInj sum) {
      words.add(sum.side().pick(-1, 0));
      spell(sum.payload(), words);
    } else if (part instanceof OPair pair) {
      spell(pair.left(), words);
      spell(pair.right(), words);
    } else if (part instanceof BoxedBool bit) {
      words.add(bit.value() ? -1 : 0);
    } else if (part instanceof BoxedInt word) {
      words.add(word.value());
    } else if (part instanceof BoxedLong word) {
      words.add((int) (word.value() >> Integer.SIZE));
      words.add((int) word.value());
    }
  }
}
