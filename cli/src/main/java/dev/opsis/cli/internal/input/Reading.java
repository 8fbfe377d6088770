package dev.opsis.cli.internal.input;

import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** A value that was read, with the places where its parts were written. */
public final class Reading {
  private final Text text;
  private final Shapes shapes;
  private final Term value;
  private final int start;
  private final IdentityHashMap<Term, Integer> places;
  private final List<String> notes;

  Reading(
      Text text,
      Shapes shapes,
      Term value,
      int start,
      IdentityHashMap<Term, Integer> places,
      List<String> notes) {
    this.text = text;
    this.shapes = shapes;
    this.value = value;
    this.start = start;
    this.places = places;
    this.notes = List.copyOf(notes);
  }

  public Term value() {
    return value;
  }

  /** The decisions that the user must hear of, such as which row was taken for a header. */
  public List<String> notes() {
    return notes;
  }

  /** An error at the start of the value. */
  public ValueException error(String message) {
    return text.error(start, message);
  }

  /** An error at the first part of the value that did not survive in {@code kept}. */
  public ValueException errorAtLoss(Term kept, String message) {
    Deque<Comparison> pending = new ArrayDeque<>(List.of(new Comparison(value, kept, start)));
    while (!pending.isEmpty()) {
      Comparison next = pending.pop();
      int at = places.getOrDefault(next.written(), next.at());
      if (!sameHead(next.written(), next.kept())) {
        return text.error(at, message + lengths(kept));
      }
      List<Term> left = Terms.subterms(next.written());
      List<Term> right = Terms.subterms(next.kept());
      for (int i = left.size() - 1; i >= 0; i--) {
        pending.push(new Comparison(left.get(i), right.get(i), at));
      }
    }
    return error(message);
  }

  private String lengths(Term kept) {
    if (!(value instanceof Ctor ctor)) {
      return "";
    }
    return shapes
        .list(new DataType(ctor.constructor().owner()))
        .filter(shape -> shape.elements(value).size() != shape.elements(kept).size())
        .map(shape -> "; it has " + Typer.count(shape.elements(value).size(), "element"))
        .orElse("");
  }

  private static boolean sameHead(Term a, Term b) {
    Term.Mapper blank = (subterm, depth) -> Unit.VALUE;
    return a.map(blank, 0).equals(b.map(blank, 0));
  }

  private record Comparison(Term written, Term kept, int at) {}
}
