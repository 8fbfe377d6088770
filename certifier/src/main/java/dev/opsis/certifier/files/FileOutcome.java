package dev.opsis.certifier.files;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Report;

/** What became of one file. A report on many files must show those that never got a verdict too. */
public sealed interface FileOutcome {
  String file();

  /** The verdict, or why there is none, in one word. */
  String label();

  /** Its obligations were checked. */
  record Examined(Report report) implements FileOutcome {
    @Override
    public String file() {
      return report.source().name();
    }

    @Override
    public String label() {
      return report.verdict().label();
    }
  }

  /** It was rejected, or could not be read or finished, for this reason. */
  record Unexamined(String file, String reason) implements FileOutcome {
    @Override
    public String label() {
      return "not checked";
    }
  }

  /** What reports call an obligation. */
  static String title(Obligation obligation) {
    return obligation.axiom().id() + " " + obligation.instance();
  }
}
