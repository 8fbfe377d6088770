package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The context Γ. Variables are unique, so one table serves every scope. */
public final class Locals {
  private final Map<Long, Term> types = new HashMap<>();
  private final Map<Long, Term> values = new HashMap<>();

  private List<Branch> branches = new ArrayList<>();
  private int factsUsed;

  /** An enclosing branch of a public {@code if}: its condition is known to be {@code taken}. */
  record Branch(Term condition, boolean taken) {}

  /** Makes a judgment inside one branch of an {@code if}, whose condition does not leak. */
  public <T> T inBranch(Term condition, boolean taken, Supplier<T> judgment) {
    branches.add(new Branch(condition, taken));
    try {
      return judgment.get();
    } finally {
      branches.remove(branches.size() - 1);
    }
  }

  /** Makes a judgment that may not use the conditions of the enclosing branches. */
  public <T> T outsideBranches(Supplier<T> judgment) {
    List<Branch> enclosing = branches;
    branches = new ArrayList<>();
    try {
      return judgment.get();
    } finally {
      branches = enclosing;
    }
  }

  /** How many questions have been answered by the conditions of branches. */
  public int factsUsed() {
    return factsUsed;
  }

  void useFacts() {
    factsUsed++;
  }

  /** The outermost first. */
  List<Branch> branches() {
    return branches;
  }

  public Free assume(String name, Term type) {
    Free variable = Free.fresh(name);
    types.put(variable.id(), type);
    return variable;
  }

  /** A variable that type equality may unfold. */
  public Free define(String name, Term type, Term value) {
    Free variable = assume(name, type);
    values.put(variable.id(), value);
    return variable;
  }

  public Optional<Term> typeOf(Free variable) {
    return Optional.ofNullable(types.get(variable.id()));
  }

  Optional<Term> valueOf(Free variable) {
    return Optional.ofNullable(values.get(variable.id()));
  }

  public void clear() {
    types.clear();
    values.clear();
  }
}
