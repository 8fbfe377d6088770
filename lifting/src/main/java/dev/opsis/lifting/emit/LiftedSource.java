package dev.opsis.lifting.emit;

import static java.util.Objects.requireNonNull;

import dev.opsis.lifting.rules.Version;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.text.Encodings;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.LiftGoal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splices lifted functions into the text of their source, so its comments and layout survive. */
public final class LiftedSource {
  private LiftedSource() {}

  public static String of(Elaboration elaboration, List<Version> versions) {
    Map<String, Version> pending = new LinkedHashMap<>();
    versions.forEach(version -> pending.put(version.name(), version));
    versions.forEach(version -> refuseHiddenBuiltIns(version, elaboration));
    String text = elaboration.source().text();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (LiftGoal goal : elaboration.goals()) {
      Term body = requireNonNull(pending.remove(goal.name())).target();
      if (!goal.span().source().equals(elaboration.source())) {
        continue;
      }
      String written = Listing.of(body);
      out.append(text, copied, goal.span().start());
      out.append(comments(goal)).append(written);
      copied = goal.span().end();
      if (written.contains("\n") && text.startsWith("\nfn", copied)) {
        out.append('\n');
      }
    }
    out.append(text, copied, text.length());
    for (Version version : pending.values()) {
      out.append(out.charAt(out.length() - 1) == '\n' ? "\n" : "\n\n")
          .append("// " + version.goal().function() + ", as the lifted functions call it.\n")
          .append("fn " + version.name() + " : " + Printer.source(version.goal().policy()))
          .append(" = " + Listing.of(version.target()) + "\n");
    }
    return withBytes(out.toString(), elaboration.source());
  }

  /** The text would call the program's own function of that name. */
  private static void refuseHiddenBuiltIns(Version version, Elaboration elaboration) {
    Terms.forEach(
        version.target(),
        term -> {
          if (term instanceof Unary builtIn) {
            String name = builtIn.op().symbol();
            elaboration
                .span(name)
                .ifPresent(
                    own -> {
                      throw new DiagnosticException(
                          Diagnostic.error(
                                  own,
                                  "this hides the built-in "
                                      + name
                                      + ", which the lifting of "
                                      + version.goal().function()
                                      + " uses")
                              .help(
                                  "rename it to print the lifted source; the program runs as it is"));
                    });
          }
        });
  }

  /** Any comments between {@code %lift} and the function's name. */
  private static String comments(LiftGoal goal) {
    String text = goal.span().text();
    return text.contains("//")
        ? text.substring(text.indexOf("//"), text.lastIndexOf('\n') + 1)
        : "";
  }

  /** Writes each byte of a comment that is not valid in the encoding of the output as an escape. */
  private static String withBytes(String text, Source source) {
    Iterator<String> replaced = Encodings.replaced(source.bytes()).iterator();
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == Encodings.UNDECODABLE && replaced.hasNext()) {
        out.append(replaced.next());
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
