package dev.opsis.data;

import dev.opsis.data.internal.text.BadInput;

/**
 * Input that cannot be read as a value of its type, or is over a limit. The message is a complete
 * diagnostic, which starts {@code NAME:LINE:COLUMN: error:} and may quote the input.
 */
public final class ValueException extends RuntimeException {
  ValueException(BadInput refusal) {
    super(refusal.getMessage());
  }
}
