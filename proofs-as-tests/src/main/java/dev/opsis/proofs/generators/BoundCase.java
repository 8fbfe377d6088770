package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.generators.BranchCase.Turn;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;

/**
 * A place where a variable, perhaps less a constant, has been compared with a number, or tested for
 * being the other variable.
 *
 * @param floor what an enclosing branch has shown the variable to be at least
 * @param comparison the test, and its value there
 * @param written a turn that implies it, as the {@code if} has it
 */
public record BoundCase(int floor, Turn comparison, Turn written) {
  /** Either operator, both ways round, and alone or inside a connective. */
  public static BoundCase generate(Choices choices) {
    Term a = BranchCase.NATURALS.get(0);
    boolean twoVariables = choices.oneIn(8);
    int offset = twoVariables ? 0 : choices.below(3);
    Term left = offset == 0 ? a : new Binary(BinaryOp.SUB, Base.UINT, a, new UIntLit(offset));
    Term right = twoVariables ? BranchCase.NATURALS.get(1) : new UIntLit(choices.below(3));
    BinaryOp op = twoVariables || choices.oneIn(2) ? BinaryOp.EQ : BinaryOp.LE;
    Term test =
        choices.oneIn(2)
            ? new Binary(op, Base.UINT, right, left)
            : new Binary(op, Base.UINT, left, right);
    boolean holds = choices.oneIn(2);
    Term other = new Binary(BinaryOp.EQ, Base.INT, BranchCase.INTEGER, new IntLit(0));
    BinaryOp both = holds ? BinaryOp.AND : BinaryOp.OR;
    Turn written =
        choices.pick(
            List.of(
                new Turn(test, holds),
                new Turn(new Unary(UnaryOp.NOT, test), !holds),
                new Turn(new Binary(both, Base.BOOL, test, other), holds),
                new Turn(new Binary(both, Base.BOOL, other, test), holds)));
    return new BoundCase(twoVariables ? 0 : choices.below(3), new Turn(test, holds), written);
  }

  /** The enclosing branches, outermost first. */
  public List<Turn> path() {
    Term bound = new Binary(BinaryOp.LE, Base.UINT, new UIntLit(floor), BranchCase.NATURALS.get(0));
    return List.of(new Turn(bound, true), written);
  }

  @Override
  public String toString() {
    return "where "
        + floor
        + " <= a, and "
        + Printer.plain(written.condition())
        + " is "
        + written.holds();
  }
}
