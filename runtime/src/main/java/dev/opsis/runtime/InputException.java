package dev.opsis.runtime;

import dev.opsis.semantics.term.Term;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The call is wrong: an unknown function, a missing view, or a value that does not fit. */
public final class InputException extends RunException {
  private final transient @Nullable Misfit misfit;

  /**
   * A secret that does not fit its view.
   *
   * @param argument the place of its argument, from 0
   * @param part the secret: the argument, or a part of it
   * @param kept what {@code #s} and then {@code #r} make of it
   */
  public record Misfit(int argument, Term part, Optional<Term> kept) {}

  public InputException(String message) {
    super(message, null);
    misfit = null;
  }

  public InputException(String message, Misfit misfit) {
    super(message, null);
    this.misfit = misfit;
  }

  /** The details, when a value does not fit its view. */
  public Optional<Misfit> misfit() {
    return Optional.ofNullable(misfit);
  }
}
