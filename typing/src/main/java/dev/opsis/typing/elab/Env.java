package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Free;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The local names in scope, the definition that is being elaborated, and what it may do. */
record Env(@Nullable Entry names, String owner, Place place) {

  /** Where an expression stands. */
  enum Place {
    SAFE,
    LEAKY,
    TYPE
  }

  record Entry(Free variable, @Nullable Entry outer) {}

  static Env of(String owner, Place place) {
    return new Env(null, owner, place);
  }

  Env with(Free variable) {
    return new Env(new Entry(variable, names), owner, place);
  }

  Env inType() {
    return new Env(names, owner, Place.TYPE);
  }

  boolean inMatchInstance() {
    return InstanceNames.isMatch(owner);
  }

  Stream<Free> variables() {
    return Stream.iterate(names, Objects::nonNull, Entry::outer).map(Entry::variable);
  }

  Optional<Free> find(String name) {
    for (Entry entry = names; entry != null; entry = entry.outer()) {
      if (entry.variable().name().equals(name)) {
        return Optional.of(entry.variable());
      }
    }
    return Optional.empty();
  }
}
