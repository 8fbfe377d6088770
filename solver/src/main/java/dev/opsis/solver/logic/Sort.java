package dev.opsis.solver.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a formula ranges over. */
public sealed interface Sort {
  /** The sorts without constructors. */
  enum Basic implements Sort {
    BOOL,
    /** A {@code uint}. It has no upper limit here, since a run that passes 2^63 has no result. */
    NAT,
    /** An {@code int}. */
    WORD,
    /** A {@code long}. */
    LONG,
    /** Any integer, such as a sum before it wraps. */
    INT,
    /**
     * A source of padding. With one as an argument, a function that uses {@code ~~} is a function.
     */
    PAD,
    /** What a reveal looks at. */
    TRACE
  }

  /** An algebraic type. Its constructors are added after it is made, as they may mention it. */
  final class Datatype implements Sort {
    private final String name;
    private final List<Head.Build> constructors = new ArrayList<>();

    public Datatype(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }

    public List<Head.Build> constructors() {
      return Collections.unmodifiableList(constructors);
    }

    public Head.Build add(String constructor, List<Sort> fields) {
      constructors.add(new Head.Build(constructor, this, constructors.size(), List.copyOf(fields)));
      return constructors.get(constructors.size() - 1);
    }
  }

  default boolean isNumber() {
    return this == Basic.NAT || this == Basic.WORD || this == Basic.LONG || this == Basic.INT;
  }
}
