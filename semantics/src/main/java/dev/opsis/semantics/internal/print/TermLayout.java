package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Text with holes for subterms, and how tightly it binds. */
record TermLayout(Precedence precedence, List<Piece> pieces) {

  sealed interface Piece {}

  record Verbatim(String text) implements Piece {}

  /**
   * A subterm that needs parentheses below {@code minimum}; {@code checked} if its type is known.
   */
  record Subterm(Term term, Precedence minimum, boolean checked) implements Piece {}

  /** The last {@code count} fields of a constructor. A large value has no layout for each. */
  record Fields(Term tuple, int count) implements Piece {}

  /** The end of the scope of a variable's name. */
  record Release(String name) implements Piece {}

  static TermLayout at(Precedence precedence) {
    return new TermLayout(precedence, new ArrayList<>());
  }

  static TermLayout atom(String text) {
    return at(Precedence.ATOM).text(text);
  }

  TermLayout text(String text) {
    return add(new Verbatim(text));
  }

  TermLayout term(Term term, Precedence minimum, boolean checked) {
    return add(new Subterm(term, minimum, checked));
  }

  /** A subterm between delimiters, where any form may stand. */
  TermLayout inner(Term term, boolean checked) {
    return term(term, Precedence.BINDER, checked);
  }

  TermLayout add(Piece piece) {
    pieces.add(piece);
    return this;
  }

  /** {@code (this : type)} */
  TermLayout ascribed(Term type) {
    TermLayout outer = atom("(");
    outer.pieces.addAll(pieces);
    return outer.text(" : ").inner(type, true).text(")");
  }

  static TermLayout prefix(String head, Term argument) {
    return TermLayout.at(Precedence.APPLICATION)
        .text(head + " ")
        .term(argument, Precedence.ATOM, true);
  }

  /** Annotates a form whose type cannot be inferred, unless the context gives the type. */
  static TermLayout known(TermLayout layout, Term type, boolean checked) {
    return checked ? layout : layout.ascribed(type);
  }

  static TermLayout under(TermLayout out, Scope scope, Free variable, boolean checked) {
    return out.inner(scope.open(variable), checked).add(new TermLayout.Release(variable.name()));
  }
}
