package dev.opsis.data.internal.value;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A value that was read, with the places where its parts were written. */
public final class Origins {
  private final Text text;
  private final Term value;
  private final int start;
  private final List<Place> places;
  private final List<String> notes;
  private final Map<Long, String> texts;

  /** The offset at which a part of the value was written. */
  record Place(Term part, int at) {}

  Origins(
      Text text,
      Term value,
      int start,
      List<Place> places,
      List<String> notes,
      Map<Long, String> texts) {
    this.texts = texts;
    this.text = text;
    this.value = value;
    this.start = start;
    this.places = places;
    this.notes = List.copyOf(notes);
  }

  /** This with more notes in front of its own. */
  public Origins after(List<String> earlier) {
    return new Origins(
        text,
        value,
        start,
        places,
        Stream.concat(earlier.stream(), notes.stream()).toList(),
        texts);
  }

  public Term value() {
    return value;
  }

  /** The text of each key in the value. */
  public Map<Long, String> texts() {
    return texts;
  }

  public List<String> notes() {
    return notes;
  }

  /** An error at the first place where {@code part} of the value differs from {@code kept}. */
  public BadInput errorAtLoss(Term part, Term kept, String message) {
    IdentityHashMap<Term, Integer> offsets = new IdentityHashMap<>();
    places.forEach(place -> offsets.put(place.part(), place.at()));
    Deque<Counterparts> pending = new ArrayDeque<>(List.of(new Counterparts(part, kept, start)));
    while (!pending.isEmpty()) {
      Counterparts next = pending.pop();
      int at = offsets.getOrDefault(next.written(), next.at());
      if (!sameHead(next.written(), next.kept())) {
        return text.error(at, message);
      }
      List<Term> left = Terms.subterms(next.written());
      List<Term> right = Terms.subterms(next.kept());
      for (int i = left.size() - 1; i >= 0; i--) {
        pending.push(new Counterparts(left.get(i), right.get(i), at));
      }
    }
    return text.error(offsets.getOrDefault(part, start), message);
  }

  private static boolean sameHead(Term a, Term b) {
    Term.Mapper blank = (subterm, depth) -> Unit.VALUE;
    return a.map(blank, 0).equals(b.map(blank, 0));
  }

  private record Counterparts(Term written, Term kept, int at) {}
}
