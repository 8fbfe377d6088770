package dev.opsis.certifier.internal.prover;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges and compares symbolic values. Merging is what lets paths that split come together again.
 */
final class Algebra {
  private final Circuit circuit;
  private final ProofBudget budget;
  private final boolean keepsCounts;

  /**
   * If it {@code keepsCounts}, known public integers stay apart, so that they can serve as views.
   */
  Algebra(Circuit circuit, ProofBudget budget, boolean keepsCounts) {
    this.circuit = circuit;
    this.budget = budget;
    this.keepsCounts = keepsCounts;
  }

  Sym mux(int condition, Sym a, Sym b) {
    if (condition == Wires.TRUE || condition == Wires.FALSE || isSame(a, b)) {
      return condition == Wires.FALSE ? b : a;
    }
    return sameShape(a, b)
        ? combine(condition, a, b)
        : merge(List.of(new Sym.Guarded(condition, a), new Sym.Guarded(Wires.not(condition), b)));
  }

  /** One value for alternatives of which exactly one holds. */
  Sym merge(List<Sym.Guarded> alternatives) {
    List<Sym.Guarded> groups = new ArrayList<>();
    for (Sym.Guarded outer : Lists.reverse(alternatives)) {
      for (Sym.Guarded inner : outer.value().alternatives()) {
        int guard = circuit.and(outer.guard(), inner.guard());
        if (guard != Wires.FALSE) {
          addTo(groups, guard, inner.value());
        }
      }
    }
    return groups.size() == 1 ? groups.get(0).value() : new Sym.Union(groups);
  }

  /** The wire that holds when two public values are equal. */
  int equal(Sym a, Sym b) {
    budget.spend(1);
    if (isSame(a, b)) {
      return Wires.TRUE;
    } else if (a instanceof Sym.Union || b instanceof Sym.Union) {
      return equalUnions(a.alternatives(), b.alternatives());
    } else if (a instanceof Sym.Bit x && b instanceof Sym.Bit y) {
      return circuit.equal(x.wire(), y.wire());
    } else if (a instanceof Sym.Word x && b instanceof Sym.Word y) {
      return sameWidth(x, y) ? circuit.equal(x.wire(), y.wire()) : Wires.FALSE;
    } else if (!sameShape(a, b)) {
      return Wires.FALSE;
    } else if (a instanceof Sym.Couple x && b instanceof Sym.Couple y) {
      return circuit.and(equal(x.left(), y.left()), equal(x.right(), y.right()));
    } else if (a instanceof Sym.Data x && b instanceof Sym.Data y) {
      return equal(x.argument(), y.argument());
    } else if (a instanceof Sym.Injected x && b instanceof Sym.Injected y) {
      return equal(x.payload(), y.payload());
    }
    checkArgument(
        a instanceof Sym.Nothing || a instanceof Sym.Natural || a instanceof Sym.Omega,
        "not comparable: %s",
        a);
    return Wires.TRUE;
  }

  /** The alternatives of a view, with no union left at any depth. */
  List<Sym.Guarded> split(Sym value) {
    budget.spend(1);
    if (value instanceof Sym.Union union) {
      return union.alternatives().stream()
          .flatMap(outer -> within(outer.guard(), split(outer.value()), part -> part))
          .toList();
    } else if (value instanceof Sym.Couple pair) {
      List<Sym.Guarded> rights = split(pair.right());
      return split(pair.left()).stream()
          .flatMap(
              left ->
                  within(
                      left.guard(),
                      rights,
                      right -> new Sym.Couple(pair.kind(), pair.oadt(), left.value(), right)))
          .toList();
    } else if (value instanceof Sym.Data data) {
      return within(
              Wires.TRUE, split(data.argument()), part -> new Sym.Data(data.constructor(), part))
          .toList();
    } else if (value instanceof Sym.Injected sum) {
      return within(
              Wires.TRUE,
              split(sum.payload()),
              part -> new Sym.Injected(sum.side(), sum.type(), part))
          .toList();
    }
    return value.alternatives();
  }

  private Stream<Sym.Guarded> within(
      int guard, List<Sym.Guarded> parts, UnaryOperator<Sym> rebuild) {
    budget.spend(parts.size());
    return parts.stream()
        .map(
            part -> new Sym.Guarded(circuit.and(guard, part.guard()), rebuild.apply(part.value())));
  }

  /** Where both sides have the same guards, the result folds to true without a solver. */
  private int equalUnions(List<Sym.Guarded> left, List<Sym.Guarded> right) {
    int differ = Wires.FALSE;
    for (Sym.Guarded a : left) {
      int matched = Wires.FALSE;
      for (Sym.Guarded b : right) {
        matched = circuit.or(matched, circuit.and(b.guard(), equal(a.value(), b.value())));
      }
      differ = circuit.or(differ, circuit.and(a.guard(), Wires.not(matched)));
    }
    return Wires.not(differ);
  }

  private void addTo(List<Sym.Guarded> groups, int guard, Sym value) {
    budget.spend(1L + groups.size());
    for (int i = 0; i < groups.size(); i++) {
      Sym.Guarded group = groups.get(i);
      if (sameShape(value, group.value())) {
        groups.set(
            i,
            new Sym.Guarded(
                circuit.or(guard, group.guard()), combine(guard, value, group.value())));
        return;
      }
    }
    groups.add(new Sym.Guarded(guard, value));
  }

  private Sym combine(int condition, Sym a, Sym b) {
    budget.spend(1);
    if (a instanceof Sym.Bit x && b instanceof Sym.Bit y) {
      return new Sym.Bit(circuit.muxBit(condition, x.wire(), y.wire()), x.secret());
    } else if (a instanceof Sym.Word x && b instanceof Sym.Word y) {
      return new Sym.Word(circuit.muxWord(condition, x.wire(), y.wire()), x.secret());
    } else if (a instanceof Sym.Couple x && b instanceof Sym.Couple y) {
      return new Sym.Couple(
          x.kind(),
          x.oadt(),
          mux(condition, x.left(), y.left()),
          mux(condition, x.right(), y.right()));
    } else if (a instanceof Sym.Data x && b instanceof Sym.Data y) {
      return new Sym.Data(x.constructor(), mux(condition, x.argument(), y.argument()));
    } else if (a instanceof Sym.Injected x && b instanceof Sym.Injected y) {
      return new Sym.Injected(x.side(), x.type(), mux(condition, x.payload(), y.payload()));
    } else if (a instanceof Sym.Tagged x && b instanceof Sym.Tagged y) {
      return new Sym.Tagged(
          x.omega(),
          circuit.muxBit(condition, x.tag(), y.tag()),
          side(condition, x.left(), y.left()),
          side(condition, x.right(), y.right()));
    }
    return a;
  }

  private @Nullable Sym side(int condition, @Nullable Sym a, @Nullable Sym b) {
    return a == null ? b : b == null ? a : mux(condition, a, b);
  }

  /** Whether two values differ only in parts that a wire can choose between. */
  private boolean sameShape(Sym a, Sym b) {
    if (a.getClass() != b.getClass() || a instanceof Sym.Union) {
      return false;
    } else if (a instanceof Sym.Word x && b instanceof Sym.Word y) {
      return x.wire() == y.wire() || (sameWidth(x, y) && !isCount(x) && !isCount(y));
    } else if (a instanceof Sym.Data x && b instanceof Sym.Data y) {
      return x.constructor().name().equals(y.constructor().name());
    } else if (a instanceof Sym.Injected x && b instanceof Sym.Injected y) {
      return x.side() == y.side();
    } else if (a instanceof Sym.Tagged x && b instanceof Sym.Tagged y) {
      return Terms.same(x.omega(), y.omega()) || x.omega().equals(y.omega());
    }
    return a instanceof Sym.Closure
        ? isSame(a, b)
        : a instanceof Sym.Bit || a instanceof Sym.Couple || a.equals(b);
  }

  /** Values at different views may have different types. */
  boolean sameWidth(Sym.Word a, Sym.Word b) {
    return circuit.width(a.wire()) == circuit.width(b.wire());
  }

  private boolean isCount(Sym.Word word) {
    return keepsCounts && !word.secret() && circuit.isConstant(word.wire());
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Sym a, Sym b) {
    return a == b;
  }
}
