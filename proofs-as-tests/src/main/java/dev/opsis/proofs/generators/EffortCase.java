package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A question of equality that is long, deep or endless, and the answer that the checker owes. */
public record EffortCase(Program program, Term left, Term right, Answer answer) {
  private static final String FUNCTIONS =
      """
      fn less : uint -> uint = \\n => n - 1
      fn count : uint -> uint -> uint = \\n s => if n = 0 then s else count (n - 1) (s + 1)
      fn countByCall : uint -> uint -> uint = \\n s => if n = 0 then s else countByCall (less n) (s + 1)
      fn countInPair : uint * uint -> uint = \\(n, s) => if n = 0 then s else countInPair (n - 1, s + 1)
      fn swap : uint -> uint * uint -> uint * uint = \\n (x, y) => if n = 0 then (x, y) else swap (n - 1) (y, x)
      fn one : uint -> uint = \\n => if n = 0 then 0 else one (n - 1) + 1
      fn other : uint -> uint = \\n => if n = 0 then 1 - 1 else other (n - 1) + 1
      fn loop : uint -> uint = \\n => loop n
      fn unlifted : uint -> uint = unlifted
      """;

  /** What the checker can say. */
  public enum Answer {
    EQUAL,
    NOT_SHOWN_EQUAL,
    OUT_OF_FUEL
  }

  /** A question of a random kind and length. */
  public static EffortCase generate(Choices choices) {
    int steps = 2 * (300 + choices.below(300));
    int width = 13 + choices.below(20);
    int depth = 8 + choices.below(5);
    return new Options<EffortCase>()
        .add(
            3,
            () ->
                of(
                    choices
                        .pick(List.of("count %d a", "countByCall %d a", "countInPair (%d, a)"))
                        .formatted(steps),
                    "a + " + steps,
                    Answer.EQUAL))
        .add(1, () -> of("match swap " + steps + " (a, b) with (x, _) => x end", "a", Answer.EQUAL))
        .add(1, () -> of(sum(width, "a + b"), sum(width, "b + a"), Answer.EQUAL))
        .add(2, () -> of(nest(depth, "a + b"), nest(depth, "b + a"), Answer.EQUAL))
        .add(1, () -> of("one a", "other a", Answer.NOT_SHOWN_EQUAL))
        .add(1, () -> of("unlifted a", "a", Answer.NOT_SHOWN_EQUAL))
        .add(
            1,
            () ->
                of(
                    "a * " + (1L << 62) + " * " + (2 + 2 * choices.below(2)),
                    "0",
                    Answer.OUT_OF_FUEL))
        .add(1, () -> of("loop a", "a", Answer.OUT_OF_FUEL))
        .choose(choices);
  }

  @Override
  public String toString() {
    return FUNCTIONS + Printer.plain(left) + "\nand\n" + Printer.plain(right);
  }

  /** Branches side by side, none of which reduces. */
  private static String sum(int width, String leaf) {
    return IntStream.range(0, width)
        .mapToObj(i -> "(if a = %d then %s else 0)".formatted(i, leaf))
        .collect(Collectors.joining(" + "));
  }

  /** Such branches, one inside another. */
  private static String nest(int depth, String leaf) {
    return depth == 0 ? leaf : "if a = %d then 0 else %s".formatted(depth, nest(depth - 1, leaf));
  }

  private static EffortCase of(String left, String right, Answer answer) {
    String sides =
        "fn sides : uint -> uint -> uint * uint = \\a b => ((%s), (%s))".formatted(left, right);
    Program program = Elaboration.of(Source.of("effort", FUNCTIONS + sides)).program();
    Lam second = (Lam) ((Lam) program.function("sides").body()).body().open(Free.fresh("a"));
    Pair both = (Pair) second.body().open(Free.fresh("b"));
    return new EffortCase(program, both.left(), both.right(), answer);
  }
}
