package dev.opsis.proofs.theorems;

import static dev.opsis.proofs.theorems.BranchTerms.ROWS;
import static dev.opsis.proofs.theorems.BranchTerms.accepts;
import static dev.opsis.proofs.theorems.BranchTerms.closed;
import static dev.opsis.proofs.theorems.BranchTerms.inside;
import static dev.opsis.proofs.theorems.BranchTerms.passing;

import com.google.common.collect.Lists;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.BranchCase;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.typing.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Soundness of type equality inside branches: what the kernel calls equal there evaluates alike
 * under every substitution that reaches the branch. In the branch beside it, the fact is gone.
 */
public final class SoundnessOfBranchFacts implements Theorem<BranchCase> {

  private static final List<Term> SMALL =
      LongStream.range(0, 7).<Term>mapToObj(UIntLit::new).toList();
  private static final List<Term> SIGNED =
      Stream.of(-1, 0, 1, Integer.MAX_VALUE).<Term>map(IntLit::new).toList();

  @Override
  public Generator<BranchCase> cases() {
    return BranchCase::generate;
  }

  @Override
  public Verdict check(BranchCase subject, Trial trial) {
    List<Pair> equal = equalByFacts(subject, trial);
    return equal.isEmpty() ? Verdict.DISCARDED : evaluateAlikeInTheBranch(equal, subject, trial);
  }

  /** The pairs of terms that the kernel calls equal in the branch, and not outside. */
  static List<Pair> equalByFacts(BranchCase subject, Trial trial) {
    Kernel kernel = trial.calculus().kernel(ROWS);
    List<Pair> equal = new ArrayList<>();
    collect(subject.numbers(), n -> new OadtApp("~row", n), subject.path(), kernel, equal);
    collect(subject.truths(), BranchTerms::chosenBy, subject.path(), kernel, equal);
    return equal;
  }

  static Verdict evaluateAlikeInTheBranch(List<Pair> equal, BranchCase subject, Trial trial) {
    Interpreter interpreter = trial.interpreter(ROWS);
    boolean isSigned =
        subject.truths().stream().anyMatch(term -> Terms.any(term, BranchCase.INTEGER::equals));
    for (List<Term> sigma :
        Lists.cartesianProduct(
            SMALL, SMALL.subList(0, 5), isSigned ? SIGNED : SIGNED.subList(0, 1))) {
      UnaryOperator<Term> value =
          term ->
              interpreter
                  .run(Terms.apply(closed(term), sigma), Padding.ZEROS, 1000)
                  .result()
                  .orElseThrow();
      if (subject.path().stream()
          .allMatch(turn -> value.apply(turn.condition()).equals(new BoolLit(turn.holds())))) {
        for (Pair sides : equal) {
          Pair values = (Pair) value.apply(sides);
          Violation.unless(
              values.left().equals(values.right()),
              () ->
                  "the kernel calls the two of %s equal, but they differ when a, b and i are %s"
                      .formatted(
                          Printer.plain(sides), sigma.stream().map(Printer::plain).toList()));
        }
      }
    }
    return Verdict.HELD;
  }

  /** Each term is held against the first earlier one that the branch makes equal to it. */
  private static void collect(
      List<Term> terms,
      UnaryOperator<Term> typeOf,
      List<BranchCase.Turn> path,
      Kernel kernel,
      List<Pair> equal) {
    for (int i = 1; i < terms.size(); i++) {
      for (Term earlier : terms.subList(0, i)) {
        Term use = passing(typeOf.apply(terms.get(i)), typeOf.apply(earlier));
        if (accepts(kernel, inside(path, use)) && !accepts(kernel, use)) {
          Term after = new Pair(inside(path, use), use);
          Violation.unless(
              !accepts(kernel, after),
              () -> "a fact outlives its branch in\n" + Printer.plain(after));
          equal.add(new Pair(terms.get(i), earlier));
          break;
        }
      }
    }
  }
}
