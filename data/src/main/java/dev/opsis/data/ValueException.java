package dev.opsis.data;

import dev.opsis.data.internal.text.BadInput;

/**
 * Input that cannot be read as a value of its type, or is over a limit. The message is a complete
 * diagnostic, which starts {@code NAME:LINE:COLUMN: error:}, or {@code NAME:SHEET!C12: error:} in a
 * workbook, and may quote the input.
 */
public final class ValueException extends RuntimeException {
  ValueException(BadInput refusal) {
    super(refusal.getMessage());
  }
}
