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

    Reading read(ValueReader reader, Term type, OptionalInt headerRows) {
      if (!spelling().startsWith(FILE)) {
        return reader.literal(name, whole, start, end, type);
      }
      String source = spelling().substring(FILE.length());
      int hash = columnMark(source);
      Path path = Path.of(hash < 0 ? source : source.substring(0, hash));
      List<String> columns =
          hash < 0 ? List.of() : TableOptions.parseColumns(source.substring(hash + 1));
      try {
        return reader.file(path, type, new TableOptions(headerRows, columns));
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
      return all.indexOf('@', start);
    } else if (all.contains("@" + FILE)) {
      return all.indexOf("@" + FILE);
    }
    int at = all.lastIndexOf('@');
    boolean inName = all.substring(at + 1).chars().anyMatch(c -> c == '/' || c == '"' || c == '#');
    return inName || exists(all.substring(start + FILE.length())) ? -1 : at;
  }

  /**
   * The offset of the {@code #} before the columns, or -1. Both a path and a column's name may hold
   * one, so the path is the longest start of {@code source} that names a file.
   */
  private static int columnMark(String source) {
    if (exists(source)) {
      return -1;
    }
    for (int at = source.lastIndexOf('#'); at > 0; at = source.lastIndexOf('#', at - 1)) {
      if (exists(source.substring(0, at))) {
        return at;
      }
    }
    return source.indexOf('#', source.lastIndexOf('/') + 1);
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException notAFileName) {
      return false;
    }
  }
}
