package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;

/**
 * Tells the {@link CallWatcher} where a function that was copied into its caller starts or ends.
 */
record CallMark(String function, boolean starts) implements Operation {
  @Override
  public Value run(Value a, Value b, Stager stager) {
    CallWatcher watcher = stager.calls.watcher;
    if (watcher != null && starts) {
      watcher.enter(function);
    } else if (watcher != null) {
      watcher.leave();
    }
    return a;
  }
}
