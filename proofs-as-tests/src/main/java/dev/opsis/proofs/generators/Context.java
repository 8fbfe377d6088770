package dev.opsis.proofs.generators;

import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms that are at hand, newest first: variables, globals, and calls that are sure to end. */
record Context(List<Entry> entries) {
  static final Context EMPTY = new Context(List.of());

  record Entry(Term term, Term type) {
    /** The types of the arguments that bring it to {@code result}, or null when none do. */
    @Nullable List<Term> argumentsFor(Term result) {
      List<Term> arguments = new ArrayList<>();
      Term rest = type;
      while (!rest.equals(result)) {
        if (!(rest instanceof Pi pi && pi.codomain().isConstant())) {
          return null;
        }
        arguments.add(pi.domain());
        rest = pi.codomain().body();
      }
      return arguments;
    }
  }

  Context with(Term term, Term type) {
    List<Entry> more = new ArrayList<>(entries.size() + 1);
    more.add(new Entry(term, type));
    more.addAll(entries);
    return new Context(more);
  }
}
