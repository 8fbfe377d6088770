package dev.opsis.semantics;

import dev.opsis.semantics.term.Global;

/** The instances that an OADT has at most one of. */
public enum Method {
  SECTION("s"),
  RETRACTION("r"),
  VIEW("view"),
  MATCH("match"),
  JOIN("join"),
  RESHAPE("reshape"),
  VALID("valid"),
  LEQ("leq");

  private final String suffix;

  Method(String suffix) {
    this.suffix = suffix;
  }

  /** What follows the {@code #} in the instance's name. */
  public String suffix() {
    return suffix;
  }

  /** The instance of the given OADT, such as {@code ~list#s}. */
  public Global of(String oadt) {
    return new Global(oadt + "#" + suffix);
  }
}
