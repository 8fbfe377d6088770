package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.runtime.RunListener;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Says in one line how far a run has got. */
public final class ProgressLine implements RunListener {
  private static final int PERIOD_MILLIS = 200;

  private final Terminal terminal;
  private volatile Supplier<String> state = () -> "concealing the inputs";

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void warning(String message) {
    terminal.remark("opsis: warning: " + message);
  }

  @Override
  public void staging(String function, long operations) {
    state = () -> "building the circuit: " + count(operations) + " operations, in " + function;
  }

  @Override
  public void evaluating(long gates, DoubleSupplier done) {
    state =
        () -> "evaluating " + count(gates) + " gates: " + (int) (100 * done.getAsDouble()) + "%";
  }

  public String text() {
    return state.get();
  }

  /** Runs {@code work}, and keeps the line up to date meanwhile if a person is watching. */
  <T> T showing(Supplier<T> work) {
    if (!terminal.showsProgress()) {
      return work.get();
    }
    Timer timer = new Timer("progress", true);
    Refresh refresh = new Refresh();
    timer.schedule(refresh, PERIOD_MILLIS, PERIOD_MILLIS);
    try {
      return work.get();
    } finally {
      timer.cancel();
      refresh.stop();
    }
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Once it is stopped it prints nothing, even if it had begun, so it never follows the result. */
  private final class Refresh extends TimerTask {
    private boolean stopped;

    @Override
    public synchronized void run() {
      if (!stopped) {
        terminal.progress(text());
      }
    }

    synchronized void stop() {
      stopped = true;
    }
  }
}
