package dev.opsis.runtime.call;

import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The concealed arguments of a call: what all parties know, and the secrets that one of them has.
 */
public final class ConcealedInputs {
  final List<Input> arguments;
  final List<Input.Secret> secrets;

  /** By the number of the secret. */
  final Map<Integer, Owned> owned;

  /** The public value of a secret, and the cells that {@code #s} made of it. */
  record Owned(Term value, Cells cells) {}

  ConcealedInputs(List<Input> arguments, List<Input.Secret> secrets, Map<Integer, Owned> owned) {
    this.arguments = List.copyOf(arguments);
    this.secrets = List.copyOf(secrets);
    this.owned = Map.copyOf(owned);
  }

  /** Without the secrets of the other parties. */
  public ConcealedInputs knownTo(int party) {
    Map<Integer, Owned> own = new HashMap<>(owned);
    own.keySet().removeIf(number -> secrets.get(number).owner() != party);
    return new ConcealedInputs(arguments, secrets, own);
  }
}
