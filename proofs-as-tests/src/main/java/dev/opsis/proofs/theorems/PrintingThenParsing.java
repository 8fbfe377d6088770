package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import java.util.Map;

/**
 * Printing a term and elaborating the text gives the term back, up to what source cannot write:
 * boxes, motives, and projections, which are patterns there. Both printers are tried: the one for
 * core terms, and the one that {@code opsis lift} lays out functions with.
 */
public final class PrintingThenParsing implements Theorem<PrintingThenParsing.Printed> {
  /** A core term, and public functions over the same library. */
  public record Printed(TermCase core, ProgramCase program) {
    @Override
    public String toString() {
      return core + "\n" + program.source(Map.of());
    }
  }

  @Override
  public Generator<Printed> cases() {
    return choices ->
        new Printed(
            choices.nested(() -> TermCase.independent(choices)),
            choices.nested(() -> ProgramCase.generate(choices)));
  }

  @Override
  public Verdict check(Printed subject, Trial trial) {
    Elaboration library = subject.core.library().elaboration();
    Source text = Source.of("term", Printer.source(subject.core.term()));
    requireSame(subject.core.term(), library.expression(text, library.program()).term());

    ProgramCase program = subject.program;
    String source = program.library() + "\n" + program.source(Map.of());
    Program parsed = Elaboration.of(Source.of("program", source)).program();
    for (Definition.Fn fn : program.functions()) {
      requireSame(fn.type(), parsed.function(fn.name()).type());
      requireSame(fn.body(), parsed.function(fn.name()).body());
    }
    return Verdict.HELD;
  }

  private static void requireSame(Term printed, Term parsed) {
    Violation.unless(
        canonical(printed).equals(canonical(parsed)),
        () ->
            Printer.plain(canonical(printed))
                + "\ncomes back as\n"
                + Printer.plain(canonical(parsed)));
  }

  /** Substitutes the lets that patterns stand for, and writes boxes as the code that makes them. */
  private static Term canonical(Term term) {
    if (term instanceof Let let) {
      return canonical(let.body().open(let.value()));
    } else if (term instanceof BoxedInj box) {
      return new OInj(box.side(), box.type(), canonical(box.payload()));
    }
    return simplified(
        term.map(
            (part, depth) -> depth == 0 ? canonical(part) : canonical(new Scope("x", part)), 0));
  }

  private static Term canonical(Scope scope) {
    return Scope.of("x", x -> canonical(scope.open(x))).body();
  }

  private static Term simplified(Term term) {
    if (term instanceof BoxedBool box) {
      return new Unary(UnaryOp.BOOL_SECTION, new BoolLit(box.value()));
    } else if (term instanceof BoxedInt box) {
      return new Unary(UnaryOp.INT_SECTION, new IntLit(box.value()));
    } else if (term instanceof BoxedLong box) {
      return new Unary(UnaryOp.LONG_SECTION, new LongLit(box.value()));
    } else if (term instanceof Cast cast) {
      return new Cast(cast.operand(), cast.from(), cast.to(), "", 0);
    } else if (term instanceof Proj proj && proj.pair() instanceof Pair pair) {
      return proj.side().pick(pair.left(), pair.right());
    }
    return term;
  }
}
