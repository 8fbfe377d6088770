package dev.opsis.staging.value;

import java.util.Arrays;

/**
 * Code with some of its arguments; a λ takes what it captures as its first ones. One with all its
 * arguments is a call: public work on revealed values that can wait.
 */
public final class Closure extends Value {
  /** Compiled code. Equal code is one object. */
  public interface Code {
    int arity();

    /** A hash that is the same in every process. */
    int fingerprint();
  }

  public final Code code;

  /** Never changed. */
  public final Value[] arguments;

  public Closure(Code code, Value[] arguments) {
    super(hash(code, arguments));
    this.code = code;
    this.arguments = arguments;
  }

  /** The same code with one more argument. */
  public Closure with(Value argument) {
    Value[] more = Arrays.copyOf(arguments, arguments.length + 1);
    more[arguments.length] = argument;
    return new Closure(code, more);
  }

  public boolean isCall() {
    return arguments.length == code.arity();
  }

  @Override
  public ValueForm form() {
    return ValueForm.CLOSURE;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Closure that
        && code.equals(that.code)
        && Arrays.equals(arguments, that.arguments);
  }

  private static int hash(Code code, Value[] arguments) {
    int hash = known(code.fingerprint());
    for (Value argument : arguments) {
      hash = mix(hash, argument.hash);
    }
    return hash;
  }
}
