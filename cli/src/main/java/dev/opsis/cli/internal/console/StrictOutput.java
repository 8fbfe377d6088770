package dev.opsis.cli.internal.console;

import java.io.IOException;
import java.io.OutputStream;

/** Ends the command when its result cannot be written, which a {@code PrintWriter} would hide. */
final class StrictOutput extends OutputStream {
  private final OutputStream out;
  private boolean failed;

  StrictOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failed) {
      return;
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failed = true;
      Exit exit = "Broken pipe".equals(e.getMessage()) ? Exit.BROKEN_PIPE : Exit.USAGE;
      throw new CommandFailure(exit, "cannot write to standard output: " + e.getMessage());
    }
  }
}
