package dev.opsis.syntax;

/** The characters of a source from offset {@code start} up to {@code end}. */
public record Span(Source source, int start, int end) {

  /** The line of the start, from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** The column of the start, in code points from 1. A tab counts as one. */
  public int column() {
    return source.text().codePointCount(source.line(line()).start(), start) + 1;
  }

  /** The characters themselves. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** {@code FILE:LINE:COL} */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
