package dev.opsis.semantics.term;

import java.util.List;

/**
 * A match on a data type, with one arm for each constructor in declared order. An arm binds the
 * tuple of fields. The type of the match is the motive at the scrutinee.
 */
public record Match(
    Term scrutinee, Scope motive, List<Constructor> constructors, List<Scope> arms, long traits)
    implements Term {
  public Match {
    constructors = List.copyOf(constructors);
    arms = List.copyOf(arms);
    traits = Traits.of(scrutinee.traits(), motive.traits());
    for (Scope arm : arms) {
      traits = Traits.of(traits, arm.traits());
    }
  }

  public Match(Term scrutinee, Scope motive, List<Constructor> constructors, List<Scope> arms) {
    this(scrutinee, motive, constructors, arms, 0);
  }

  /** Whether {@code value} is of the data type that this matches on. */
  public boolean takes(Ctor value) {
    return constructors.get(0).owner().equals(value.constructor().owner());
  }

  @Override
  public Term map(Mapper f, int depth) {
    Term newScrutinee = f.apply(scrutinee, depth);
    Scope newMotive = motive.map(f, depth);
    Scope[] newArms = new Scope[arms.size()];
    for (int i = 0; i < newArms.length; i++) {
      newArms[i] = arms.get(i).map(f, depth);
    }
    return new Match(newScrutinee, newMotive, constructors, List.of(newArms));
  }

  @Override
  public Form form() {
    return Form.MATCH;
  }
}
