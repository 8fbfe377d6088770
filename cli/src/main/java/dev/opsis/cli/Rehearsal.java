package dev.opsis.cli;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the classes that commands need. The launcher runs it once, to make its class archive. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("opsis", ".tp");
    try {
      Files.write(
          file, Resources.toByteArray(Resources.getResource(Rehearsal.class, "rehearsal.tp")));
      String program = file.toString();
      Terminal terminal = Terminal.system();
      Main.run(terminal, "check", program);
      Main.run(terminal, "eval", program, "total Nil", "--trace");
      Main.run(terminal, "eval", program, "total 1");
      Main.run(terminal, "run", program, "~total", "[1, 2]@3");
      Main.run(terminal, "certify", program, "--json", "--cases", "5", "--bound", "1");
    } finally {
      Files.delete(file);
    }
  }
}
