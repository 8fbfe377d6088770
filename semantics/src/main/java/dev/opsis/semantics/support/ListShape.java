package dev.opsis.semantics.support;

import com.google.common.collect.Lists;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A data type that reads and prints as {@code [a, b]}: one constructor without fields, and one with
 * some fields and then a single recursive one.
 */
public record ListShape(Constructor nil, Constructor cons) {

  /** The list shape of the data type with these constructors, if it has one. */
  public static Optional<ListShape> of(List<Constructor> constructors) {
    if (constructors.size() != 2) {
      return Optional.empty();
    }
    int nilIndex = constructors.get(0).fields().isEmpty() ? 0 : 1;
    Constructor nil = constructors.get(nilIndex);
    Constructor cons = constructors.get(1 - nilIndex);
    int size = cons.fields().size();
    boolean isList =
        nil.fields().isEmpty()
            && size >= 2
            && cons.fields().indexOf(new DataType(cons.owner())) == size - 1;
    return isList ? Optional.of(new ListShape(nil, cons)) : Optional.empty();
  }

  /** The type of an element: the one field before the tail, or the tuple of several. */
  public Term elementType() {
    return Terms.product(cons.fields().subList(0, width()));
  }

  /** The list value with these elements. */
  public Term build(List<Term> elements) {
    Term list = new Ctor(nil, Unit.VALUE);
    for (Term element : Lists.reverse(elements)) {
      List<Term> fields = new ArrayList<>(Terms.untuple(element, width()));
      fields.add(list);
      list = new Ctor(cons, Terms.tuple(fields));
    }
    return list;
  }

  /** The elements of a list value. */
  public List<Term> elements(Term list) {
    List<Term> elements = new ArrayList<>();
    Term rest = list;
    while (rest instanceof Ctor cell && cell.constructor().index() == cons.index()) {
      List<Term> fields = Terms.fields(cell);
      elements.add(Terms.tuple(fields.subList(0, width())));
      rest = fields.get(width());
    }
    return elements;
  }

  private int width() {
    return cons.fields().size() - 1;
  }
}
