package dev.opsis.typing;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import java.util.List;

/**
 * The unchanged K-rules, on types that are known to be well-formed. They then need no program and
 * no context, so one instance serves every thread.
 */
final class WellFormedKinding extends Kinding {
  static final WellFormedKinding INSTANCE = new WellFormedKinding();

  private WellFormedKinding() {
    super(new Program(List.of()), true);
  }

  @Override
  protected Term inferSafely(Term term) {
    throw new IllegalStateException("the kind of a well-formed type never depends on a term in it");
  }
}
