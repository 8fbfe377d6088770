package dev.opsis.certifier.internal.translation;

import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.semantics.term.Scope;
import dev.opsis.solver.logic.Formula;
import java.util.List;
import java.util.stream.Stream;

/** What a core term translates to. The logic has no tuples and no functions, so those stay here. */
public sealed interface Denotation {
  /** The value {@code ()}, which is both public and oblivious. */
  record Nothing() implements Denotation {}

  record Scalar(Formula formula) implements Denotation {}

  /** A public pair or a Ψ-pair. */
  record Couple(Denotation left, Denotation right) implements Denotation {}

  /** A λ, with the values of the binders around it, innermost first. */
  record Closure(Scope body, List<Denotation> environment) implements Denotation {}

  /** A recursive function that lacks some of its arguments. */
  record Partial(CallGraph.Node function, List<Denotation> arguments) implements Denotation {}

  /** One of two functions. */
  record Either(Formula condition, Denotation onTrue, Denotation onFalse) implements Denotation {}

  /** The formulas in a value without functions, left to right. */
  static List<Formula> leaves(Denotation value) {
    if (value instanceof Couple couple) {
      return Stream.concat(leaves(couple.left()).stream(), leaves(couple.right()).stream())
          .toList();
    }
    return value instanceof Nothing ? List.of() : List.of(((Scalar) value).formula());
  }
}
