package dev.opsis.cli;

import java.util.List;

/** The exit codes, which scripts depend on. */
enum Exit {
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

  int code() {
    return code;
  }

  /** The outcome of several files: a definite fault outweighs an open question. */
  Exit and(Exit other) {
    List<Exit> gravestFirst = List.of(BROKEN_PIPE, PEER, USAGE, REJECTED, INCONCLUSIVE, SUCCESS);
    return gravestFirst.indexOf(this) <= gravestFirst.indexOf(other) ? this : other;
  }
}
