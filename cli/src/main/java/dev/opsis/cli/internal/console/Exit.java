package dev.opsis.cli.internal.console;

import java.util.List;

/** The exit codes, which scripts depend on. */
public enum Exit {
  SUCCESS(0),
  REJECTED(1),
  USAGE(2),
  INCONCLUSIVE(3),
  PEER(4),
  /** What a shell reports for any command whose reader, such as {@code head}, has gone. */
  BROKEN_PIPE(141);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** The code for two outcomes together. A definite failure ranks above an inconclusive result. */
  public Exit and(Exit other) {
    List<Exit> gravestFirst = List.of(BROKEN_PIPE, PEER, USAGE, REJECTED, INCONCLUSIVE, SUCCESS);
    return gravestFirst.indexOf(this) <= gravestFirst.indexOf(other) ? this : other;
  }
}
