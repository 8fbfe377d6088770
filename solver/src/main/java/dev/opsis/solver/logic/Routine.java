package dev.opsis.solver.logic;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A function that is defined by an equation for each of its results. The equations may be used only
 * once its recursion is shown to descend: {@code f x = f x + 1} would prove anything.
 */
public final class Routine {
  private final String name;
  private final Role role;
  private final boolean isRecursive;
  private final List<Formula> parameters;
  private final List<Sort> results;
  private final Supplier<List<Formula>> source;
  private @Nullable List<Formula> body;
  private boolean takesPadding = true;

  /** What a routine says of the function or OADT that it is named after. */
  public enum Role {
    /** What it returns. */
    VALUE,
    /** Whether a run of a function ends, with every cast true. */
    ENDS,
    /** Whether the type of an OADT has a value. */
    DOMAIN,
    /** What a reveal sees of a run. */
    TRACE
  }

  /** Its last parameter is its source of padding. {@code source} is asked at most once. */
  public Routine(
      String name,
      Role role,
      boolean isRecursive,
      List<Formula> parameters,
      List<Sort> results,
      Supplier<List<Formula>> source) {
    this.name = name;
    this.role = role;
    this.isRecursive = isRecursive;
    this.parameters = List.copyOf(parameters);
    this.results = List.copyOf(results);
    this.source = Suppliers.memoize(source::get);
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  public boolean isCondition() {
    return role == Role.ENDS || role == Role.DOMAIN;
  }

  public boolean isRecursive() {
    return isRecursive;
  }

  public List<Formula> parameters() {
    return parameters;
  }

  public List<Sort> results() {
    return results;
  }

  /** The right sides as they were translated. */
  public List<Formula> source() {
    return source.get();
  }

  /** The right sides of its equations. */
  public List<Formula> body() {
    return requireNonNull(body, "its recursion has not been shown to descend");
  }

  public boolean isDefined() {
    return body != null;
  }

  /** Makes the equations available. The caller has shown that they have one total solution. */
  public void define(List<Formula> equations) {
    body = List.copyOf(equations);
  }

  /** Whether it is a condition that always holds. */
  public boolean isTrivial() {
    return isCondition() && body != null && body.get(0).is(Head.Builtin.TRUE);
  }

  /** If not, its calls are made with no padding, so that equal arguments give equal results. */
  public boolean takesPadding() {
    return takesPadding;
  }

  public void takesPadding(boolean takes) {
    takesPadding = takes;
  }
}
