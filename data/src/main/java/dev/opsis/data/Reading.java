package dev.opsis.data;

import dev.opsis.data.internal.value.Origins;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Map;

/** A value that was read, with the notes on how it was read. */
public final class Reading {
  private final Origins origins;

  Reading(Origins origins) {
    this.origins = origins;
  }

  /** A closed value of the type that was asked for. */
  public Term value() {
    return origins.value();
  }

  /**
   * The decisions that the user must hear of, such as which row was taken for a header or for
   * totals. Each is one line, {@code NAME:LINE:COLUMN: note: ...}.
   */
  public List<String> notes() {
    return origins.notes();
  }

  Map<Long, String> texts() {
    return origins.texts();
  }

  /**
   * An error that points at where the input stops fitting its view.
   *
   * @param part {@link #value} or one of its subterms
   * @param kept what the view keeps of {@code part}; the error is at their first difference
   */
  public ValueException errorAtLoss(Term part, Term kept, String message) {
    return new ValueException(origins.errorAtLoss(part, kept, message));
  }
}
