package dev.opsis.runtime.internal.stage;

import dev.opsis.runtime.internal.value.Closure;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
  private final Supplier<Body> compiler;

  /** Compiled on first use. A race is harmless: a body is immutable, and equal to any other. */
  private @Nullable Body body;

  Procedure(String name, Role role, int arity, int fingerprint, Supplier<Body> compiler) {
    this.name = name;
    this.role = role;
    this.arity = arity;
    this.fingerprint = fingerprint;
    this.compiler = compiler;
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

  Body body() {
    Body compiled = body;
    if (compiled == null) {
      compiled = compiler.get();
      body = compiled;
    }
    return compiled;
  }
}
