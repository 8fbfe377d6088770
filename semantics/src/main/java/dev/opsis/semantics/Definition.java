package dev.opsis.semantics;

import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import java.util.List;

/** A global definition. */
public sealed interface Definition {
  /** The name that it defines. That of an OADT starts with {@code ~}. */
  String name();

  /** The line that it starts on; 0 when it was generated. */
  int line();

  /** {@code data name = constructors} */
  record Data(String name, List<Constructor> constructors, int line) implements Definition {
    public Data {
      constructors = List.copyOf(constructors);
    }
  }

  /** {@code obliv name (x : view) = body} */
  record Obliv(String name, Term view, Scope body, int line) implements Definition {}

  /** {@code fn name : type = body}, or {@code fn'} when it is leaky. */
  record Fn(String name, Term type, Term body, boolean leaky, int line) implements Definition {}
}
