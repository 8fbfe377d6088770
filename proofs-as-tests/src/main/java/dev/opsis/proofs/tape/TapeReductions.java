package dev.opsis.proofs.tape;

import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Form;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a redex with a {@linkplain WeakValues weak value} where the paper's need a value.
 */
final class TapeReductions extends Reductions {
  @Override
  public @Nullable Step reduce(Term redex, Program program, Padding padding) {
    List<Term> parts = Terms.subterms(redex);
    for (int position : inspected(redex)) {
      if (parts.get(position) instanceof Mux tree) {
        return distribute(redex, position, tree);
      }
    }
    if (redex instanceof If t && t.condition() instanceof Unary deferred) {
      // if ~bool#r [b] then e1 else e2 ⟶ mux [b] e1 e2
      return new Step(Rule.S_IF, new Mux(deferred.operand(), t.onTrue(), t.onFalse()));
    } else if (redex instanceof Unary t && t.operand() instanceof Unary deferred) {
      // not (~bool#r [b]) ⟶ ~bool#r (~not [b]), and a section cancels a retraction.
      return t.op()
          .twin()
          .map(
              twin ->
                  new Step(
                      Rule.S_OP, retracted(twin.result(), new Unary(twin, deferred.operand()))))
          .orElse(new Step(Rule.S_SEC, deferred.operand()));
    } else if (redex instanceof Binary t && !(t.left().isValue() && t.right().isValue())) {
      return new Step(Rule.S_OP, t.type() instanceof Base ? inSecret(t) : partByPart(t));
    }
    return super.reduce(redex, program, padding);
  }

  /** The positions, among its subterms, of the operands whose form a redex looks at. */
  private static List<Integer> inspected(Term redex) {
    if (redex instanceof Binary) {
      return List.of(1, 2);
    }
    return Set.of(Form.APP, Form.IF, Form.MATCH, Form.CASE, Form.PROJ, Form.UNARY)
            .contains(redex.form())
        ? List.of(0)
        : List.of();
  }

  /** {@code ℰ[mux [b] w1 w2] ⟶ mux [b] ℰ[w1] ℰ[w2]}. The copy of ℰ is what makes runs grow. */
  private static Step distribute(Term redex, int position, Mux tree) {
    UnaryOperator<Term> around =
        leaf -> {
          AtomicInteger next = new AtomicInteger();
          return redex.map((part, depth) -> next.getAndIncrement() == position ? leaf : part, 0);
        };
    return new Step(
        Rule.S_MUX,
        new Mux(tree.condition(), around.apply(tree.onTrue()), around.apply(tree.onFalse())));
  }

  /** {@code ~int#r [n] op w ⟶ ~int#r ([n] ~op ~int#s w)}, and likewise for booleans. */
  private static Term inSecret(Binary t) {
    UnaryOp section = UnaryOp.section(t.type()).orElseThrow();
    Term secret =
        new Binary(
            t.op(), section.result(), new Unary(section, t.left()), new Unary(section, t.right()));
    return retracted(t.op().result(section.result()), secret);
  }

  private static Term retracted(Term type, Term secret) {
    return new Unary(UnaryOp.retraction(type).orElseThrow(), secret);
  }

  /** Structural equality, one layer at a time, since a weak value may lie further in. */
  private static Term partByPart(Binary t) {
    if (t.type() instanceof Product type
        && t.left() instanceof Pair a
        && t.right() instanceof Pair b) {
      return new Binary(
          BinaryOp.AND,
          Base.BOOL,
          equal(type.left(), a.left(), b.left()),
          equal(type.right(), a.right(), b.right()));
    } else if (t.type() instanceof Sum type
        && t.left() instanceof Inj a
        && t.right() instanceof Inj b) {
      return a.side() == b.side()
          ? equal(a.side().pick(type.left(), type.right()), a.payload(), b.payload())
          : new BoolLit(false);
    }
    Ctor a = (Ctor) t.left();
    Ctor b = (Ctor) t.right();
    return a.constructor().equals(b.constructor())
        ? equal(a.constructor().argumentType(), a.argument(), b.argument())
        : new BoolLit(false);
  }

  private static Term equal(Term type, Term a, Term b) {
    return new Binary(BinaryOp.EQ, type, a, b);
  }
}
