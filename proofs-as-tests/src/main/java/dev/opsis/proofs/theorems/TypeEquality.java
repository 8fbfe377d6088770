package dev.opsis.proofs.theorems;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.EqualityCase;
import dev.opsis.proofs.internal.Inhabitants;
import dev.opsis.proofs.internal.Meaning;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * The two sides of type equality, for the pairs of one case: what the checker says, and what is so.
 */
final class TypeEquality {
  /** The numbers of each closing substitution. */
  private static final ImmutableList<Inhabitants.Range> RANGES =
      ImmutableList.<Inhabitants.Range>builder()
          .add(Inhabitants.Range.values())
          .addAll(Collections.nCopies(5, Inhabitants.Range.SMALL))
          .addAll(Collections.nCopies(4, Inhabitants.Range.ANY))
          .build();

  private final EqualityCase subject;
  private final Kernel kernel;
  private final Meaning meaning;

  TypeEquality(EqualityCase subject, Trial trial) {
    Program program = subject.program(trial.program(subject.library()));
    this.subject = subject;
    this.kernel = trial.calculus().kernel(program);
    this.meaning = new Meaning(trial.interpreter(program), subject.seed());
  }

  Program program() {
    return kernel.program();
  }

  /** Whether a side is a type, or a term of the case's type, as the case asks. */
  boolean isWellFormed(Term side) {
    return accepts(
        subject.sort() == Base.STAR
            ? Terms.lam("y", side, y -> y)
            : new App(Terms.lam("y", subject.sort(), y -> y), side));
  }

  /** What the checker answers when it is asked directly. */
  boolean callsEqual(Term a, Term b) {
    return kernel.equivalent(a, b);
  }

  /** Whether T-Conv lets a value of one type stand for one of the other. */
  boolean converts(Term a, Term b) {
    return accepts(Terms.lam("y", a, y -> new App(Terms.lam("z", b, z -> Unit.VALUE), y)));
  }

  /** What the checker reduces a side to before it compares. */
  Term reduced(Term side) {
    List<Term> found = new ArrayList<>(List.of(side));
    Kernel reducer =
        new Kernel(program()) {
          @Override
          protected void tConv(String rule, Term a, Term b) {
            found.set(0, shape(rule, a, Term.class));
          }
        };
    try {
      reducer.equivalent(side, side);
    } catch (IllTypedException outOfFuel) {
      // It has no reduct to compare, so the side stands for itself.
    }
    return found.get(0);
  }

  /**
   * Requires both to evaluate to the same under every closing substitution that is tried. It is out
   * of fuel when they finish under none.
   */
  Verdict evaluateAlike(Term a, Term b) {
    Inhabitants inhabitants = new Inhabitants(program(), new SplittableRandom(subject.seed()));
    Verdict verdict = Verdict.OUT_OF_FUEL;
    List<Free> used =
        subject.variables().keySet().stream()
            .filter(x -> Terms.any(new Pair(a, b), x::equals))
            .toList();
    for (Inhabitants.Range range : used.isEmpty() ? RANGES.subList(0, 1) : RANGES) {
      try {
        Map<Free, Term> sigma = new LinkedHashMap<>();
        for (Free x : used) {
          sigma.put(
              x,
              meaning
                  .value(inhabitants.of(requireNonNull(subject.variables().get(x)), range))
                  .orElseThrow());
        }
        Pair closed =
            (Pair)
                Terms.rewrite(
                    new Pair(a, b),
                    term -> term instanceof Free x ? sigma.getOrDefault(x, x) : term);
        Violation.unless(
            subject.sort() == Base.STAR
                ? meaning.sameType(closed.left(), closed.right())
                : meaning.sameValue(closed.left(), closed.right()),
            () ->
                "the checker calls these equal:\n%s\n%s\nbut they differ when %s"
                    .formatted(Printer.plain(a), Printer.plain(b), show(sigma)));
        verdict = Verdict.HELD;
      } catch (Meaning.Unsettled e) {
        // A recursion on the greatest uint, or a sum that passes it, says nothing either way.
      }
    }
    return verdict;
  }

  private boolean accepts(Term body) {
    try {
      kernel.typeOf(subject.closed(body), Mode.SAFE);
      return true;
    } catch (IllTypedException e) {
      return false;
    }
  }

  private static String show(Map<Free, Term> sigma) {
    return sigma.entrySet().stream()
        .map(x -> x.getKey().name() + " = " + Printer.plain(x.getValue()))
        .collect(Collectors.joining(", "));
  }
}
