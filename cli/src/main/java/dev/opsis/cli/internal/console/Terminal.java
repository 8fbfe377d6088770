package dev.opsis.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Standard output for results and standard error for the rest, in UTF-8 under every locale. */
public final class Terminal {
  private static final Pattern LABEL = Pattern.compile("(?m)^(\\S.*?: )(error|warning|note)(?=: )");
  private static final Pattern PLACED =
      Pattern.compile("(?s)[^\\n]*(:\\d+:|![A-Z]+)\\d+: (error|warning): .*");
  private static final int PROGRESS_WIDTH = 78;

  /** A stream, and whether a person is watching it. */
  public record Stream(OutputStream bytes, boolean isTerminal) {}

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live;
  private final boolean colourOut;
  private final boolean colourErr;
  private boolean progressShown;

  public Terminal(Stream out, Stream err, Map<String, String> environment) {
    boolean capable = !"dumb".equals(environment.get("TERM"));
    boolean colour = capable && environment.getOrDefault("NO_COLOR", "").isEmpty();
    this.out = writer(new StrictOutput(out.bytes()));
    this.err = writer(err.bytes());
    this.live = capable && err.isTerminal();
    this.colourOut = colour && out.isTerminal();
    this.colourErr = colour && err.isTerminal();
  }

  public static Terminal system() {
    return new Terminal(
        new Stream(new FileOutputStream(FileDescriptor.out), isTerminal(1)),
        new Stream(new FileOutputStream(FileDescriptor.err), isTerminal(2)),
        System.getenv());
  }

  /**
   * Whether a file descriptor is a terminal. Java cannot tell, so the launcher sets a property;
   * without the launcher, Linux shows it in /proc.
   */
  public static boolean isTerminal(int descriptor) {
    try {
      return Boolean.getBoolean("opsis.terminal." + descriptor)
          || Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
              .toString()
              .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** For results. It is buffered until {@link #flush}. */
  public synchronized PrintWriter out() {
    endProgress();
    return out;
  }

  public synchronized PrintWriter err() {
    endProgress();
    return err;
  }

  public boolean hasColour() {
    return colourOut;
  }

  /** Prints an error, under the command's name unless it starts with its own place. */
  public void error(String message) {
    remark(PLACED.matcher(message).matches() ? message : "opsis: error: " + message);
  }

  /** Prints diagnostics or statistics. */
  public synchronized void remark(String text) {
    err().println(colourErr ? LABEL.matcher(text).replaceAll(Terminal::paintLabel) : text);
    err.flush();
  }

  /** Prints how long something took, as a line of statistics. */
  public void time(String what, Duration time) {
    remark(String.format(Locale.ROOT, "%s time: %.1f ms", what, time.toNanos() / 1e6));
  }

  public boolean showsProgress() {
    return live;
  }

  /** Shows what is going on, in a line that the next output replaces. Only on a terminal. */
  public synchronized void progress(String text) {
    if (live) {
      err.print("\r" + text.substring(0, Math.min(text.length(), PROGRESS_WIDTH)) + "\033[K");
      err.flush();
      progressShown = true;
    }
  }

  public synchronized void flush() {
    err().flush();
    out.flush();
  }

  private void endProgress() {
    if (progressShown) {
      err.print("\r\033[K");
      err.flush();
      progressShown = false;
    }
  }

  private static String paintLabel(MatchResult label) {
    return "$1" + Colour.of(label.group(2)).paint(label.group(2));
  }

  private static PrintWriter writer(OutputStream bytes) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 14));
  }
}
