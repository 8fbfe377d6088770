package dev.opsis.semantics.term;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A variable whose binder has been opened. Only the id counts in equality; a newer variable has a
 * larger one.
 */
public record Free(String name, long id) implements Term {
  private static final AtomicLong NEXT_ID = new AtomicLong();

  /** A variable distinct from every other. */
  public static Free fresh(String name) {
    return new Free(name, NEXT_ID.getAndIncrement());
  }

  @Override
  public long traits() {
    return Traits.free(id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Free free && id == free.id;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(id);
  }

  @Override
  public Form form() {
    return Form.FREE;
  }
}
