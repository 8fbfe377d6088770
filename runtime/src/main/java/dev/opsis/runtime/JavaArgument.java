package dev.opsis.runtime;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * An {@link Argument} whose value and view are Java values, for {@link PrivateFunction#arguments}.
 */
public final class JavaArgument {
  final OptionalInt owner;
  final Optional<Object> value;
  final Optional<Object> view;

  private JavaArgument(OptionalInt owner, Optional<Object> value, Optional<Object> view) {
    this.owner = owner;
    this.value = value;
    this.view = view;
  }

  /** An argument with this value. */
  public static JavaArgument of(Object value) {
    return new JavaArgument(OptionalInt.empty(), Optional.of(value), Optional.empty());
  }

  /** An argument whose value this party does not have. */
  public static JavaArgument unknown() {
    return new JavaArgument(OptionalInt.empty(), Optional.empty(), Optional.empty());
  }

  /** This argument at a view. */
  public JavaArgument at(Object view) {
    return new JavaArgument(owner, value, Optional.of(view));
  }

  /** This argument as the input of a party. */
  public JavaArgument ownedBy(int party) {
    return new JavaArgument(OptionalInt.of(party), value, view);
  }
}
