package dev.opsis.logrel.sampling;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** What generators need to know of a program. It is found once, and any thread may read it. */
public record Survey(Program program, Structures structures, Heights heights, List<Long> literals) {
  public static Survey of(Program program) {
    return new Survey(program, program.structures(), new Heights(program), literalsOf(program));
  }

  private static List<Long> literalsOf(Program program) {
    Set<Long> found = new TreeSet<>(List.of(0L));
    Consumer<Term> collect =
        term -> {
          if (term instanceof IntLit n) {
            found.add((long) n.value());
          } else if (term instanceof LongLit n) {
            found.add(n.value());
          } else if (term instanceof UIntLit n) {
            found.add(n.value());
          }
        };
    program.functions().forEach(fn -> Terms.forEach(fn.body(), collect));
    program.oadts().forEach(obliv -> Terms.forEach(obliv.body().body(), collect));
    return List.copyOf(found);
  }
}
