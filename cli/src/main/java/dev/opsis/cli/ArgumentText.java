package dev.opsis.cli;

import dev.opsis.cli.internal.input.Reading;
import dev.opsis.cli.internal.input.TableOptions;
import dev.opsis.cli.internal.input.Text;
import dev.opsis.cli.internal.input.TextFiles;
import dev.opsis.cli.internal.input.ValueReader;
import dev.opsis.semantics.term.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An ARG, {@code [OWNER:]VALUE[@VIEW]}, cut into its parts but not yet read. */
record ArgumentText(OptionalInt owner, Part value, Optional<Part> view) {
  private static final Pattern OWNER = Pattern.compile("\\s*(\\d{1,9}):");
  private static final String FILE = "file=";

  /** A VALUE or a VIEW: the piece of {@code whole} between two offsets. */
  record Part(Text whole, int start, int end) {
    String spelling() {
      return whole.content().substring(start, end);
    }

    boolean isUnknown() {
      return spelling().strip().equals("_");
    }

    Reading read(ValueReader reader, Term type, OptionalInt headerRows) {
      if (!spelling().startsWith(FILE)) {
        return reader.literal(whole, start, end, type);
      }
      String name = spelling().substring(FILE.length());
      int hash = exists(name) ? -1 : name.lastIndexOf('#');
      Path path = Path.of(hash < 0 ? name : name.substring(0, hash));
      List<String> columns =
          hash < 0 ? List.of() : List.of(name.substring(hash + 1).split(",", -1));
      try {
        return reader.file(TextFiles.read(path), type, new TableOptions(headerRows, columns));
      } catch (IOException e) {
        throw Failure.of("read", path, e);
      }
    }
  }

  /** The argument at {@code position}, counted from 1. */
  static ArgumentText of(int position, String argument) {
    Text text = new Text("<argument " + position + ">", argument);
    String all = text.content();
    Matcher owner = OWNER.matcher(all);
    boolean owned = owner.lookingAt();
    int start = owned ? owner.end() : 0;
    int at = viewMark(all, start);
    return new ArgumentText(
        owned ? OptionalInt.of(Integer.parseInt(owner.group(1))) : OptionalInt.empty(),
        new Part(text, start, at < 0 ? all.length() : at),
        at < 0 ? Optional.empty() : Optional.of(new Part(text, at + 1, all.length())));
  }

  /** No literal holds an {@code @} or a slash, but a path may hold both. */
  private static int viewMark(String all, int start) {
    if (!all.startsWith(FILE, start)) {
      return all.indexOf('@', start);
    } else if (all.contains("@" + FILE)) {
      return all.indexOf("@" + FILE);
    }
    int at = all.lastIndexOf('@');
    return all.lastIndexOf('/') > at || exists(all.substring(start + FILE.length())) ? -1 : at;
  }

  private static boolean exists(String name) {
    return Files.exists(Path.of(name));
  }
}
