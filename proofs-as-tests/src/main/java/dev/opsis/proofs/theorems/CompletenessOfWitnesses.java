package dev.opsis.proofs.theorems;

import dev.opsis.lifting.rules.Former;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.proofs.internal.Edits;
import dev.opsis.proofs.internal.Meaning;
import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Witnesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A type is mergeable, and one type coerces to another, exactly when their atoms allow it, and each
 * witness is well-typed. A case tries its own two types and types near them, which need not be
 * compatible, or specification types at all.
 */
public final class CompletenessOfWitnesses extends OnTypes {
  private static final int EDITS = 4;
  private static final int OADTS_PER_TYPE = 3;

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    Structures structures = subject.library().structures();
    Witnesses witnesses = trial.witnesses(subject.library());
    Kernel kernel = trial.kernel(subject.library());
    List<Term> types = nearby(subject, trial);
    for (Term from : types) {
      Optional<Term> ite = witnesses.merge(from);
      Violation.unless(
          ite.isPresent() == merges(from, structures),
          () -> Printer.plain(from) + (ite.isPresent() ? " is" : " is not") + " mergeable");
      ite.ifPresent(witness -> RegularityOfMergeability.hasTheTypeOfMux(witness, from, kernel));
      for (Term to : types) {
        Optional<Term> coercion = witnesses.coerce(from, to);
        Violation.unless(
            coercion.isPresent() == coerces(from, to, structures),
            () ->
                Printer.plain(from)
                    + (coercion.isPresent() ? " coerces to " : " does not coerce to ")
                    + Printer.plain(to));
        coercion.ifPresent(
            witness -> RegularityOfCoercion.isAFunctionBetween(witness, from, to, kernel));
      }
    }
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 3;
  }

  private static List<Term> nearby(TypeCase subject, Trial trial) {
    Program program = trial.program(subject.library());
    Meaning meaning = new Meaning(trial.interpreter(program), subject.seed());
    Edits edits = new Edits(program, List.of(), subject.seed());
    List<Term> types = new ArrayList<>(List.of(subject.theta(), subject.other(), Base.ALPHA));
    types.addAll(edits.of(subject.theta(), EDITS));
    types.addAll(edits.of(subject.other(), EDITS));
    types.removeIf(type -> meaning.kind(type).isEmpty());
    // One data type in each of its forms, so that every chain of instances is asked for.
    Term data =
        subject
            .library()
            .types()
            .get(Math.floorMod(subject.seed(), subject.library().types().size()));
    types.add(data);
    subject.library().structures().oadtsFor(data).forEach(oadt -> types.add(new Psi(oadt)));
    for (Term result : List.of(Base.INT, Base.OINT)) {
      types.add(
          new Pi(
              Base.BOOL,
              Scope.of(
                  "c",
                  c ->
                      new Product(
                          result, new If(c, Scope.constant(Base.STAR), Base.OINT, Base.OBOOL)))));
    }
    return types;
  }

  private static boolean merges(Term type, Structures structures) {
    Former.Parts parts = Former.split(type);
    if (parts == null) {
      return type instanceof Psi psi
          ? structures.hasJoin(psi.oadt())
          : type == Base.ALPHA || TypeForms.isOblivious(type);
    }
    return switch (parts.former()) {
      case ARROW -> merges(parts.right(), structures);
      case PRODUCT -> merges(parts.left(), structures) && merges(parts.right(), structures);
      case SUM -> false;
    };
  }

  private static boolean coerces(Term from, Term to, Structures structures) {
    Former.Parts a = Former.split(from);
    Former.Parts b = Former.split(to);
    if (a == null || b == null) {
      return reaches(from, to, structures, OADTS_PER_TYPE);
    }
    return a.former() == b.former()
        && (a.former() == Former.ARROW
            ? coerces(b.left(), a.left(), structures)
            : coerces(a.left(), b.left(), structures))
        && coerces(a.right(), b.right(), structures);
  }

  /** Whether at most {@code steps} sections and instances lead from one atom to the other. */
  private static boolean reaches(Term from, Term to, Structures structures, int steps) {
    if (from.equals(to)
        || (from == Base.INT && to == Base.OINT)
        || (from == Base.LONG && to == Base.OLONG)
        || (from == Base.BOOL && to == Base.OBOOL)) {
      return true;
    }
    return steps > 0
        && to instanceof Psi
        && structures.oadts().stream()
            .anyMatch(
                next ->
                    (from instanceof Psi psi
                            ? structures.has(Structures.coercion(psi.oadt(), next))
                            : structures.publicType(next).equals(from)
                                && structures.has(next, Method.VIEW))
                        && reaches(new Psi(next), to, structures, steps - 1));
  }
}
