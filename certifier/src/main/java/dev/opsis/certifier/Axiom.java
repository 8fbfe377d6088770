package dev.opsis.certifier;

import java.util.Optional;

/** The kinds of obligation. */
public enum Axiom {
  A_O1("A-O1", "the retraction undoes the section at every valid view"),
  A_O2("A-O2", "what the retraction gives is valid at its view"),
  A_O3("A-O3", "a value is valid at the view that #view gives it"),
  A_R1("A-R1", "the views are partially ordered"),
  A_R2("A-R2", "the join is an upper bound"),
  A_R3("A-R3", "a value that is valid at a view is valid at every larger one"),
  A_R4("A-R4", "reshaping to a valid view keeps the value"),
  A_I1("A-I1", "a constructor instance builds what its constructor builds"),
  A_E1("A-E1", "the match instance takes the right branch, with the right fields"),
  A_C1("A-C1", "a coercion keeps the value"),
  CAST("cast", "the two types of a cast are equal whenever it runs"),
  REFINEMENT("refinement", "the private version computes what its source does"),
  OBLIVIOUSNESS("obliviousness", "the trace does not depend on a secret"),
  DISCLOSURE("disclosure", "a reveal opens nothing but its result");

  private final String id;
  private final String statement;

  Axiom(String id, String statement) {
    this.id = id;
    this.statement = statement;
  }

  /** The name in reports, which for an axiom is the paper's. */
  public String id() {
    return id;
  }

  /** What it demands, in a few words. */
  public String statement() {
    return statement;
  }

  /** How to mend a failure, where the counterexample alone would leave that unclear. */
  public Optional<String> help() {
    return this == DISCLOSURE
        ? Optional.of(
            "the recipients learn each secret that #r branches on, and each that it hands to a public"
                + " recursive function. Have #r stop at the first empty cell, and make the functions that drop"
                + " elements move the rest forward; or choose with ~if between secrets, and reveal only the one chosen")
        : Optional.empty();
  }
}
