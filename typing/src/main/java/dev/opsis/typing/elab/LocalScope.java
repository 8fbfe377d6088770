package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Free;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The local names in scope, the definition that is being elaborated, and what it may do. */
record LocalScope(@Nullable NameLink names, String owner, Surroundings surroundings) {

  /** Where an expression stands. */
  enum Surroundings {
    SAFE,
    LEAKY,
    TYPE
  }

  record NameLink(Free variable, @Nullable NameLink outer) {}

  static LocalScope of(String owner, Surroundings surroundings) {
    return new LocalScope(null, owner, surroundings);
  }

  LocalScope with(Free variable) {
    return new LocalScope(new NameLink(variable, names), owner, surroundings);
  }

  LocalScope inType() {
    return new LocalScope(names, owner, Surroundings.TYPE);
  }

  boolean inMatchInstance() {
    return InstanceNames.isMatch(owner);
  }

  Stream<Free> variables() {
    return Stream.iterate(names, Objects::nonNull, NameLink::outer).map(NameLink::variable);
  }

  Optional<Free> find(String name) {
    for (NameLink entry = names; entry != null; entry = entry.outer()) {
      if (entry.variable().name().equals(name)) {
        return Optional.of(entry.variable());
      }
    }
    return Optional.empty();
  }
}
