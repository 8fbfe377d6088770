package dev.opsis.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An error or a warning at a place in a source, with notes that explain it and what to do. */
public record Diagnostic(Severity severity, Span span, String message, List<Note> notes) {

  /** Whether the program is rejected. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A line below the message, such as "expected: ...", that may point at a place of its own. */
  public record Note(String label, String text, Optional<Span> span) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  /** An error with no notes yet. */
  public static Diagnostic error(Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message, List.of());
  }

  /** A warning with no notes yet. */
  public static Diagnostic warning(Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message, List.of());
  }

  /** Adds what was expected and what was found. */
  public Diagnostic mismatch(String expected, String found) {
    return with(new Note("expected", expected, Optional.empty()))
        .with(new Note("found", found, Optional.empty()));
  }

  /** Adds an explanation. */
  public Diagnostic note(String text) {
    return with(new Note("note", text, Optional.empty()));
  }

  /** Adds an explanation that shows another place. */
  public Diagnostic note(Span where, String text) {
    return with(new Note("note", text, Optional.of(where)));
  }

  /** Adds what to do. */
  public Diagnostic help(String text) {
    return with(new Note("help", text, Optional.empty()));
  }

  /** {@code FILE:LINE:COL: error: message}, the line with the span underlined, and the notes. */
  public String render() {
    StringBuilder out = new StringBuilder();
    out.append(span)
        .append(": ")
        .append(severity.name().toLowerCase(Locale.ROOT))
        .append(": ")
        .append(message);
    out.append(Excerpt.of(span));
    for (Note note : notes) {
      out.append("\n  ").append(note.label()).append(": ");
      note.span().ifPresent(where -> out.append(where).append(": "));
      out.append(note.text());
      note.span().ifPresent(where -> out.append(Excerpt.of(where)));
    }
    return out.toString();
  }

  private Diagnostic with(Note note) {
    List<Note> more = new ArrayList<>(notes);
    more.add(note);
    return new Diagnostic(severity, span, message, more);
  }
}
