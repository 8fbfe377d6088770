package dev.opsis.semantics;

import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Text with holes for subterms, and how tightly it binds. */
record Layout(Precedence precedence, List<Piece> pieces) {

  sealed interface Piece {}

  record Text(String text) implements Piece {}

  /**
   * A subterm that needs parentheses below {@code minimum}; {@code checked} if its type is known.
   */
  record Hole(Term term, Precedence minimum, boolean checked) implements Piece {}

  /** The end of the scope of a variable's name. */
  record Release(String name) implements Piece {}

  static Layout at(Precedence precedence) {
    return new Layout(precedence, new ArrayList<>());
  }

  static Layout atom(String text) {
    return at(Precedence.ATOM).text(text);
  }

  Layout text(String text) {
    return add(new Text(text));
  }

  Layout term(Term term, Precedence minimum, boolean checked) {
    return add(new Hole(term, minimum, checked));
  }

  /** A subterm between delimiters, where any form may stand. */
  Layout inner(Term term, boolean checked) {
    return term(term, Precedence.BINDER, checked);
  }

  Layout add(Piece piece) {
    pieces.add(piece);
    return this;
  }

  /** {@code (this : type)} */
  Layout ascribed(Term type) {
    Layout outer = atom("(");
    outer.pieces.addAll(pieces);
    return outer.text(" : ").inner(type, true).text(")");
  }
}
