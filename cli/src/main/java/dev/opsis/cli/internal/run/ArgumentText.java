package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.data.Reading;
import dev.opsis.data.TableOptions;
import dev.opsis.data.ValueReader;
import dev.opsis.semantics.term.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An ARG, {@code [OWNER:]VALUE[@VIEW]}, cut into its parts but not yet read. */
public record ArgumentText(OptionalInt owner, Part value, Optional<Part> view) {
  private static final Pattern OWNER = Pattern.compile("\\s*(\\d{1,9}):");
  private static final String FILE = "file=";

  /** A VALUE or a VIEW: a piece of the argument {@code whole}, which messages call {@code name}. */
  public record Part(String name, String whole, int start, int end) {
    String spelling() {
      return whole.substring(start, end);
    }

    public boolean isUnknown() {
      return spelling().strip().equals("_");
    }

    Reading read(ValueReader reader, Term type, TableOptions options) {
      if (!spelling().startsWith(FILE)) {
        return reader.literal(name, whole, start, end, type, options);
      }
      String source = spelling().substring(FILE.length());
      int pathEnd = pathEnd(source);
      int hash = source.indexOf('#', pathEnd);
      Path path = Path.of(source.substring(0, pathEnd));
      Optional<String> sheet =
          source.startsWith(":", pathEnd)
              ? Optional.of(source.substring(pathEnd + 1, hash < 0 ? source.length() : hash))
              : Optional.empty();
      List<String> columns =
          hash < 0 ? List.of() : TableOptions.parseColumns(source.substring(hash + 1));
      try {
        return reader.file(path, type, options.choosing(sheet, columns));
      } catch (IOException e) {
        throw CommandFailure.of("read", path, e);
      }
    }
  }

  /** The argument at {@code position}, counted from 1. */
  static ArgumentText of(int position, String argument) {
    String name = "<argument " + position + ">";
    Matcher owner = OWNER.matcher(argument);
    boolean owned = owner.lookingAt();
    int start = owned ? owner.end() : 0;
    int end = argument.length();
    int at = viewMark(argument, start);
    return new ArgumentText(
        owned ? OptionalInt.of(Integer.parseInt(owner.group(1))) : OptionalInt.empty(),
        new Part(name, argument, start, at < 0 ? end : at),
        at < 0 ? Optional.empty() : Optional.of(new Part(name, argument, at + 1, end)));
  }

  /**
   * The offset of the {@code @} before the view, or -1. A path or a column's name may hold one too,
   * but the literal of a view has no slash, quote or {@code #} after it.
   */
  private static int viewMark(String all, int start) {
    if (!all.startsWith(FILE, start)) {
      return literalsViewMark(all, start);
    } else if (all.contains("@" + FILE)) {
      return all.indexOf("@" + FILE);
    }
    int at = all.lastIndexOf('@');
    boolean inName = all.substring(at + 1).chars().anyMatch(c -> c == '/' || c == '"' || c == '#');
    return inName || exists(all.substring(start + FILE.length())) ? -1 : at;
  }

  /** The first {@code @} outside the quotes of a text. */
  private static int literalsViewMark(String all, int start) {
    boolean quoted = false;
    for (int at = start; at < all.length(); at++) {
      char c = all.charAt(at);
      if (c == '@' && !quoted) {
        return at;
      }
      quoted ^= c == '"';
      at += quoted && c == '\\' ? 1 : 0;
    }
    return -1;
  }

  /**
   * Where the path ends: at the {@code :} before a sheet, or the {@code #} before the columns. A
   * path and a column's name may hold both, so the path is the longest start that names a file.
   */
  private static int pathEnd(String source) {
    for (int at = source.length(); at > 0; at--) {
      boolean mayEnd = at == source.length() || "#:".indexOf(source.charAt(at)) >= 0;
      if (mayEnd && exists(source.substring(0, at))) {
        return at;
      }
    }
    int hash = source.indexOf('#', source.lastIndexOf('/') + 1);
    return hash < 0 ? source.length() : hash;
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException notAFileName) {
      return false;
    }
  }
}
