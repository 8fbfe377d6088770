package dev.opsis.staging.eval;

import com.google.common.base.Suppliers;
import dev.opsis.staging.value.Closure;
import java.util.function.Supplier;

/** A global function with all the arguments of its type, an OADT, or a λ. */
public final class Procedure implements Closure.Code {
  /** How calls to it are treated. */
  public enum Role {
    LAMBDA,
    FUNCTION,
    /** A recursive function with no secret and no function among its types. */
    PUBLIC_RECURSION,
    RESHAPE,
    OADT
  }

  private final String name;
  private final Role role;
  private final int arity;
  private final int fingerprint;
  private final boolean leaky;
  private final Supplier<Linked> guarded;
  private final Supplier<Linked> unguarded;

  /** Its place among the procedures of its program. */
  final int number;

  Procedure(
      int number,
      String name,
      Role role,
      boolean leaky,
      int arity,
      int fingerprint,
      Supplier<Body> compiler) {
    this.number = number;
    this.name = name;
    this.role = role;
    this.arity = arity;
    this.fingerprint = fingerprint;
    this.leaky = leaky;
    Supplier<Body> body = Suppliers.memoize(compiler::get);
    guarded = Suppliers.memoize(() -> Linker.link(body.get(), true));
    unguarded = Suppliers.memoize(() -> Linker.link(body.get(), false));
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public int fingerprint() {
    return fingerprint;
  }

  /** Whether it is a {@code fn'}. */
  boolean isLeaky() {
    return leaky;
  }

  /** Compiled on first use. */
  Linked code(boolean guardsReshape) {
    return (guardsReshape ? guarded : unguarded).get();
  }
}
