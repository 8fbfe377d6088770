package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;

/** A fold of a random step, unrolled far enough for the runtime to rebalance it. */
record Chain(PublicTerms terms) {
  /** The step, and then a function of two integers that takes it many times. */
  List<Definition.Fn> functions() {
    Choices choices = terms.choices;
    Term state = choices.pick(List.of(Base.INT, Base.INT, Base.BOOL));
    Term step =
        Terms.lam(
            "x",
            Base.INT,
            x ->
                Terms.lam(
                    "y",
                    Base.INT,
                    y ->
                        Terms.lam(
                            "sofar",
                            state,
                            sofar ->
                                link(
                                    Context.EMPTY.with(x, Base.INT).with(y, Base.INT),
                                    sofar,
                                    state))));
    int length = 34 + choices.below(16);
    Term fold =
        Terms.lam(
            "a",
            Base.INT,
            a ->
                Terms.lam(
                    "b",
                    Base.INT,
                    b -> {
                      Term result = terms.term(Context.EMPTY.with(a, Base.INT), state, 0);
                      for (int i = 0; i < length; i++) {
                        Term item =
                            new Binary(BinaryOp.SUB, Base.INT, a, new IntLit(i - length / 2));
                        result = Terms.apply(new Global("f0"), item, b, result);
                      }
                      return result;
                    }));
    return List.of(
        new Definition.Fn(
            "f0", Terms.arrow(List.of(Base.INT, Base.INT, state), state), step, false, 0),
        new Definition.Fn("f1", Terms.arrow(List.of(Base.INT, Base.INT), state), fold, false, 0));
  }

  private Term link(Context context, Term sofar, Term state) {
    Term item = terms.term(context, state, terms.choices.below(3));
    List<BinaryOp> operators =
        state == Base.INT
            ? List.of(BinaryOp.ADD, BinaryOp.SUB, BinaryOp.MUL)
            : List.of(BinaryOp.OR, BinaryOp.AND, BinaryOp.EQ);
    BinaryOp op = terms.choices.pick(operators);
    Side side = terms.side();
    Term left = side.pick(item, sofar);
    Term right = side.pick(sofar, item);
    Term combined = new Binary(op, state, left, right);
    Scope motive = Scope.constant(state);
    return new Options<Term>()
        .add(2, () -> combined)
        .add(2, () -> new If(test(context), motive, left, right))
        .add(2, () -> new If(test(context), motive, combined, side.pick(sofar, item)))
        .add(
            state == Base.INT ? 2 : 0,
            () -> new If(new Binary(BinaryOp.LE, state, item, sofar), motive, left, right))
        .choose(terms.choices);
  }

  private Term test(Context context) {
    BinaryOp op = terms.choices.pick(List.of(BinaryOp.LE, BinaryOp.EQ));
    return new Binary(
        op, Base.INT, context.entries().get(0).term(), context.entries().get(1).term());
  }
}
