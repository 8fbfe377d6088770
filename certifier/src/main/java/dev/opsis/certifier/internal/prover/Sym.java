package dev.opsis.certifier.internal.prover;

import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value whose booleans and integers are wires of a circuit. */
sealed interface Sym {
  record Nothing() implements Sym {}

  record Bit(int wire, boolean secret) implements Sym {}

  record Word(int wire, boolean secret) implements Sym {}

  /** A {@code uint} shapes types, so it is never a wire. */
  record Natural(long value) implements Sym {}

  /** A pair of any kind; {@code oadt} is empty unless it is a Ψ-pair. */
  record Couple(PairKind kind, String oadt, Sym left, Sym right) implements Sym {}

  record Data(Constructor constructor, Sym argument) implements Sym {}

  record Injected(Side side, Term type, Sym payload) implements Sym {}

  /** An oblivious sum, on the left when {@code tag} holds. A side that it is never on is null. */
  record Tagged(OSum omega, int tag, @Nullable Sym left, @Nullable Sym right) implements Sym {}

  record Closure(Scope body, @Nullable Frame environment) implements Sym {}

  /** An oblivious type value. */
  record Omega(Term type) implements Sym {}

  /** One of some values of different shapes. On the path that made it, exactly one guard holds. */
  record Union(List<Guarded> alternatives) implements Sym {}

  record Guarded(int guard, Sym value) {}

  /** The values of the enclosing binders, innermost first. */
  record Frame(Sym value, @Nullable Frame outer) {}

  /** What a stuck term gives. */
  static Sym none() {
    return new Union(List.of());
  }

  /** The alternatives of any value. */
  default List<Guarded> alternatives() {
    return List.of(new Guarded(Wires.TRUE, this));
  }
}
