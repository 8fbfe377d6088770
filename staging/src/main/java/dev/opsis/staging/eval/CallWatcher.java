package dev.opsis.staging.eval;

/**
 * Is told of each call of a named function that runs. Small ones are part of their callers, unless
 * {@link Procedures} marks them.
 */
public interface CallWatcher {
  void enter(String function);

  /** The innermost call has returned. */
  void leave();
}
