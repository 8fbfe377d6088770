package dev.opsis.runtime.call;

import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.staging.Retraction;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;

/**
 * Stages the reveal of a result. Each OADT in it goes through {@link Retraction} by itself, so what
 * is opened of one does not depend on its neighbours.
 */
record StagedReveal(Staging staging, Wrappers wrappers) {
  private static final Scope PAYLOAD = Scope.of("x", x -> x);

  /** The public value in a {@code result} of this shape, with wires and alternatives in it. */
  Value of(Shape shape, Term result) {
    if (shape instanceof Shape.Oblivious t) {
      return of(t.type(), result);
    } else if (shape instanceof Shape.Viewed t) {
      return of(
          new OadtApp(t.oadt(), Terms.first(PairKind.PSI, result)),
          Terms.second(PairKind.PSI, result));
    } else if (shape instanceof Shape.Both t) {
      return new Tuple(
          of(t.left(), Terms.first(PairKind.PUBLIC, result)),
          of(t.right(), Terms.second(PairKind.PUBLIC, result)));
    } else if (shape instanceof Shape.Either t
        && staging.evaluate(result) instanceof Constructed sum) {
      Shape side = sum.index == 0 ? t.left() : t.right();
      return new Constructed(sum.index, of(side, new Case(result, PAYLOAD, PAYLOAD, PAYLOAD)));
    }
    // A public result, or a public sum whose side a fn' chose by a secret.
    return staging.evaluate(wrappers.reveal(shape, result));
  }

  private Value of(Term type, Term secret) {
    if (type instanceof OadtApp t) {
      return Retraction.stage(
          staging.stager, t.oadt(), staging.evaluate(t.view()), staging.evaluate(secret));
    } else if (type instanceof OProduct t) {
      return new Tuple(
          of(t.left(), Terms.first(PairKind.OBLIVIOUS, secret)),
          of(t.right(), Terms.second(PairKind.OBLIVIOUS, secret)));
    } else if (type instanceof OSum t) {
      Term test =
          new OMatch(
              secret,
              Base.OBOOL,
              Scope.constant(new BoxedBool(true)),
              Scope.constant(new BoxedBool(false)));
      int tag = ((Bit) staging.evaluate(test)).wire();
      return tag == Wires.TRUE || tag == Wires.FALSE
          ? side(Side.of(tag == Wires.TRUE), t, secret)
          : new Alternative(tag, side(Side.LEFT, t, secret), side(Side.RIGHT, t, secret));
    }
    return staging.evaluate(wrappers.retraction(type, secret));
  }

  private Value side(Side side, OSum sum, Term secret) {
    Term type = side.pick(sum.left(), sum.right());
    Scope other = Scope.constant(new Arbitrary(type));
    Term payload = new OMatch(secret, type, side.pick(PAYLOAD, other), side.pick(other, PAYLOAD));
    return new Constructed(side.pick(0, 1), of(type, payload));
  }
}
