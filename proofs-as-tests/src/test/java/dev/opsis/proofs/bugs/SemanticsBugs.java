package dev.opsis.proofs.bugs;

import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

final class SemanticsBugs {
  private SemanticsBugs() {}

  static List<Bug> all() {
    return List.of(
        context("mux short-circuits", term -> term instanceof Mux mux && mux.condition().isValue()),
        context(
            "~inl does not wait for its type",
            term -> term instanceof OInj inj && inj.payload().isValue()),
        step(
            "S-Mux swaps its branches",
            Mux.class,
            t -> new Mux(t.condition(), t.onFalse(), t.onTrue())),
        step(
            "S-If swaps its branches",
            If.class,
            t -> new If(t.condition(), t.motive(), t.onFalse(), t.onTrue())),
        step(
            "S-Case swaps its arms",
            Case.class,
            t -> new Case(t.scrutinee(), t.motive(), t.onRight(), t.onLeft())),
        step(
            "S-Proj takes the other part",
            Proj.class,
            t -> t.kind() == PairKind.PSI ? t : new Proj(t.kind(), t.side().other(), t.pair())),
        step(
            "S-PsiProj takes the other part",
            Proj.class,
            t -> t.kind() == PairKind.PSI ? new Proj(t.kind(), t.side().other(), t.pair()) : t),
        step(
            "S-OInj takes the other side",
            OInj.class,
            t -> new OInj(t.side().other(), t.type(), t.payload())),
        step("S-Arb ignores its type", Arbitrary.class, t -> new Arbitrary(Base.OINT)),
        step(
            "S-OOp swaps its operands",
            Binary.class,
            t -> t.type() == Base.OINT ? new Binary(t.op(), t.type(), t.right(), t.left()) : t),
        step(
            "S-Match always takes the first arm",
            Match.class,
            t ->
                new Match(
                    t.scrutinee(),
                    t.motive(),
                    t.constructors(),
                    Collections.nCopies(t.arms().size(), t.arms().get(0)))),
        reduction(
            "S-OMatch runs only the arm that matches",
            new Reductions() {
              @Override
              protected Step omatch(BoxedInj sum, Scope onLeft, Scope onRight, Padding padding) {
                return new Step(
                    Rule.S_OMATCH, sum.side().pick(onLeft, onRight).open(sum.payload()));
              }
            }),
        reduction(
            "S-OMatch gives the payload to both arms",
            new Reductions() {
              @Override
              protected Step omatch(BoxedInj sum, Scope onLeft, Scope onRight, Padding padding) {
                Term tag = new BoxedBool(sum.side() == Side.LEFT);
                return new Step(
                    Rule.S_OMATCH,
                    new Mux(tag, onLeft.open(sum.payload()), onRight.open(sum.payload())));
              }
            }),
        reduction(
            "S-OMatch keeps the arm that ran on padding",
            new Reductions() {
              @Override
              protected Step omatch(BoxedInj sum, Scope onLeft, Scope onRight, Padding padding) {
                Mux mux = (Mux) super.omatch(sum, onLeft, onRight, padding).term();
                return new Step(
                    Rule.S_OMATCH,
                    new Mux(new BoxedBool(sum.side() != Side.LEFT), mux.onTrue(), mux.onFalse()));
              }
            }),
        reduction(
            "S-Sec does not box",
            new Reductions() {
              @Override
              protected Step section(Term literal) {
                return new Step(Rule.S_SEC, literal);
              }
            }),
        reduction(
            "~<= compares without sign",
            new Reductions() {
              @Override
              protected Step obliviousOperator(BinaryOp op, Term left, Term right) {
                return op == BinaryOp.LE
                        && left instanceof BoxedInt a
                        && right instanceof BoxedInt b
                    ? new Step(
                        Rule.S_OOP,
                        new BoxedBool(Integer.compareUnsigned(a.value(), b.value()) <= 0))
                    : super.obliviousOperator(op, left, right);
              }
            }),
        reduction(
            "~/ gets stuck on a secret zero",
            new Reductions() {
              @Override
              protected Step obliviousOperator(BinaryOp op, Term left, Term right) {
                return op == BinaryOp.DIV && right.equals(new BoxedInt(0))
                    ? null
                    : super.obliviousOperator(op, left, right);
              }
            }));
  }

  /** The terms that pass the test count as redexes, whatever is left to evaluate in them. */
  private static Bug context(String description, Predicate<Term> isRedex) {
    return new Bug(
        "semantics",
        description,
        new Calculus() {
          @Override
          public Contexts contexts() {
            return new Contexts() {
              @Override
              public Term hole(Term term) {
                return isRedex.test(term) ? null : super.hole(term);
              }
            };
          }
        });
  }

  /** A redex of one form steps as its garbled copy should. */
  private static <T extends Term> Bug step(
      String description, Class<T> form, UnaryOperator<T> garble) {
    return reduction(
        description,
        new Reductions() {
          @Override
          public Step reduce(Term redex, Program program, Padding padding) {
            return super.reduce(
                form.isInstance(redex) ? garble.apply(form.cast(redex)) : redex, program, padding);
          }
        });
  }

  private static Bug reduction(String description, Reductions reductions) {
    return new Bug(
        "semantics",
        description,
        new Calculus() {
          @Override
          public Reductions reductions() {
            return reductions;
          }
        });
  }
}
