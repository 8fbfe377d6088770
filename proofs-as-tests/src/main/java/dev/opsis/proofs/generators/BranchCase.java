package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A place inside some {@code if}s, and terms that their conditions may make equal. The terms are
 * small, so that a bound which is off by one matters to some of them.
 *
 * @param path the enclosing branches, outermost first
 * @param numbers terms of type {@code uint}
 * @param truths terms of type {@code bool}
 */
public record BranchCase(List<Turn> path, List<Term> numbers, List<Term> truths) {
  /** The variables of type {@code uint}. */
  public static final List<Free> NATURALS = List.of(Free.fresh("a"), Free.fresh("b"));

  /** The variable of type {@code int}, of which no bound may be believed. */
  public static final Free INTEGER = Free.fresh("i");

  /** A condition, and whether the place is in its {@code then}. */
  public record Turn(Term condition, boolean holds) {}

  /** One to three branches. The terms to compare include the parts of their conditions. */
  public static BranchCase generate(Choices choices) {
    List<Term> numbers = new ArrayList<>(NATURALS);
    List<Term> truths = new ArrayList<>(List.of(new BoolLit(true), new BoolLit(false)));
    List<Turn> path = new ArrayList<>();
    for (int i = choices.below(3); i >= 0; i--) {
      path.add(choices.nested(() -> new Turn(condition(choices, 2, truths), choices.oneIn(2))));
    }
    for (int i = 0; i < 5; i++) {
      numbers.add(choices.nested(() -> number(choices)));
      truths.add(choices.nested(() -> comparison(choices)));
    }
    for (int n = 0; n < 4; n++) {
      numbers.add(new UIntLit(n));
      numbers.add(
          op(
              BinaryOp.ADD,
              op(BinaryOp.SUB, NATURALS.get(0), new UIntLit(n + 1)),
              new UIntLit(n + 1)));
    }
    return new BranchCase(
        path, numbers.stream().distinct().toList(), truths.stream().distinct().toList());
  }

  @Override
  public String toString() {
    return String.join(
        "\n",
        Stream.concat(
                path.stream()
                    .map(turn -> "where " + Printer.plain(turn.condition) + " is " + turn.holds),
                Stream.of(numbers, truths)
                    .map(terms -> terms.stream().map(Printer::plain).toList().toString()))
            .toList());
  }

  private static Term condition(Choices choices, int depth, List<Term> parts) {
    int compound = depth > 0 ? 1 : 0;
    Term condition =
        new Options<Term>()
            .add(6, () -> comparison(choices))
            .add(compound, () -> new Unary(UnaryOp.NOT, condition(choices, depth - 1, parts)))
            .add(
                2 * compound,
                () ->
                    new Binary(
                        choices.pick(List.of(BinaryOp.AND, BinaryOp.OR)),
                        Base.BOOL,
                        condition(choices, depth - 1, parts),
                        condition(choices, depth - 1, parts)))
            .choose(choices);
    parts.add(condition);
    return condition;
  }

  private static Term comparison(Choices choices) {
    BinaryOp op = choices.pick(List.of(BinaryOp.EQ, BinaryOp.LE));
    boolean signed = choices.oneIn(8);
    Term left =
        signed
            ? new Binary(BinaryOp.ADD, Base.INT, INTEGER, new IntLit(choices.below(2)))
            : number(choices);
    Term right =
        signed
            ? new IntLit(choices.below(2))
            : choices.oneIn(4) ? number(choices) : new UIntLit(choices.below(3));
    Base type = signed ? Base.INT : Base.UINT;
    return choices.oneIn(2) ? new Binary(op, type, right, left) : new Binary(op, type, left, right);
  }

  private static Term number(Choices choices) {
    Term term = NATURALS.get(choices.oneIn(4) ? 1 : 0);
    for (int steps = choices.below(3); steps > 0; steps--) {
      BinaryOp op =
          choices.pick(
              List.of(
                  BinaryOp.SUB,
                  BinaryOp.SUB,
                  BinaryOp.SUB,
                  BinaryOp.ADD,
                  BinaryOp.ADD,
                  BinaryOp.MUL,
                  BinaryOp.DIV));
      term =
          op(
              op,
              term,
              choices.oneIn(5) ? choices.pick(NATURALS) : new UIntLit(1 + choices.below(2)));
    }
    return term;
  }

  private static Term op(BinaryOp op, Term a, Term b) {
    return new Binary(op, Base.UINT, a, b);
  }
}
