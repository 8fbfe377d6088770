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
  private final Supplier<Body> body;

  /** Its place among the procedures of its program. */
  final int number;

  Procedure(
      int number, String name, Role role, int arity, int fingerprint, Supplier<Body> compiler) {
    this.number = number;
    this.name = name;
    this.role = role;
    this.arity = arity;
    this.fingerprint = fingerprint;
    this.body = Suppliers.memoize(compiler::get);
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

  /** Compiled on first use. */
  Body body() {
    return body.get();
  }
}
