package dev.opsis.lifting;

import static java.util.Objects.requireNonNull;

import dev.opsis.lifting.internal.Listing;
import dev.opsis.lifting.internal.Version;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.LiftGoal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splices lifted functions into the text of their source, so its comments and layout survive. */
final class LiftedSource {
  private LiftedSource() {}

  static String of(Elaboration elaboration, List<Version> versions) {
    Map<String, Version> pending = new LinkedHashMap<>();
    versions.forEach(version -> pending.put(version.name(), version));
    String text = elaboration.source().text();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (LiftGoal goal : elaboration.goals()) {
      Term body = requireNonNull(pending.remove(goal.name())).target();
      String written = Listing.of(body);
      out.append(text, copied, goal.span().start());
      out.append(written);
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
    return out.toString();
  }
}
