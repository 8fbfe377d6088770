package dev.opsis.runtime.call;

import dev.opsis.circuit.Circuit;
import dev.opsis.runtime.LimitException;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.eval.StagingFailure;
import dev.opsis.staging.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The circuit of one call. It is built from the public side of the inputs alone. */
final class Staging {
  final Stager stager;
  final Circuit circuit;

  /** The input wires of each secret. */
  final List<Cells> inputs = new ArrayList<>();

  private final Signature signature;
  private final List<Input> arguments;
  private final Free result = Free.fresh("result");
  private final Map<Free, Value> scope = new HashMap<>();

  Staging(Signature signature, Stager stager, List<Input> arguments, List<Input.Secret> secrets) {
    this.signature = signature;
    this.stager = stager;
    this.arguments = arguments;
    circuit = stager.circuit();
    secrets.forEach(secret -> inputs.add(Cells.inputs(secret.format(), circuit)));
  }

  /** Runs the function. */
  Value call() {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.add(
          arguments
              .get(i)
              .toValue(secret -> inputs.get(secret.number()).read(secret.format(), circuit)));
      scope.put(signature.variables().get(i), values.get(i));
    }
    Value value;
    try {
      value = stager.call(signature.name(), values);
    } catch (StagingFailure.Limit e) {
      throw new LimitException("in a call of " + signature.name() + ", " + e.getMessage());
    }
    scope.put(result, value);
    return value;
  }

  /** The variable that holds the result of the {@link #call}. */
  Free result() {
    return result;
  }

  /** A term over the parameters and the result. */
  Value evaluate(Term term) {
    return stager.evaluate(term, scope);
  }

  /** The same on another stager of this circuit, and with one more variable. */
  Value evaluate(Stager other, Term term, Free variable, Value value) {
    Map<Free, Value> wider = new HashMap<>(scope);
    wider.put(variable, value);
    return other.evaluate(term, wider);
  }
}
