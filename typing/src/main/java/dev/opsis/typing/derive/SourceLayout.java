package dev.opsis.typing.derive;

import java.util.List;
import java.util.stream.Collectors;

/** Small pieces of layout for generated source. */
public final class SourceLayout {
  private static final int WIDTH = 64;
  private static final int LINE = 100;

  private SourceLayout() {}

  /** The text after a space when it is short, and otherwise indented on lines of its own. */
  public static String block(String text) {
    return text.contains("\n") || text.length() > WIDTH
        ? "\n  " + text.replace("\n", "\n  ")
        : " " + text;
  }

  public static String fn(String name, String type, String parameters, String body) {
    String signature = "fn " + name + " : " + type + " =";
    if (signature.length() > LINE || type.contains("\n")) {
      signature = "fn " + name + "\n    : " + type + " =";
    }
    String head = " \\" + parameters + " =>";
    return signature.length() + head.length() > LINE || signature.contains("\n")
        ? signature + own(head.strip() + own(body)) + "\n\n"
        : signature + head + own(body) + "\n\n";
  }

  /** Like {@link #fn}, for a function that may reveal. */
  public static String leakyFn(String name, String type, String parameters, String body) {
    return "fn'" + fn(name, type, parameters, body).substring("fn".length());
  }

  public static String lambda(String pattern, String body) {
    return "\\" + pattern + " =>" + block(body);
  }

  public static String arm(String pattern, String body) {
    return "| " + pattern + " =>" + block(body);
  }

  public static String match(String keyword, String scrutinee, List<String> arms) {
    return keyword + " " + scrutinee + " with\n" + String.join("\n", arms) + "\nend";
  }

  public static String ifZero(String view, String onZero, String otherwise) {
    return "if " + view + " = 0 then" + block(onZero) + "\nelse" + block(otherwise);
  }

  /** {@code (function : type) argument} */
  public static String applyAscribed(String function, String type, String argument) {
    return "(" + function.replace("\n", "\n ") + " : " + type + ") " + argument;
  }

  /** An application, with a line for each argument when they do not fit on one. */
  public static String apply(String function, List<String> arguments) {
    List<String> atoms = arguments.stream().map(SourceLayout::atom).toList();
    boolean fits = fits(atoms) || (atoms.size() == 1 && !atoms.get(0).contains("\n"));
    return function
        + atoms.stream().map(a -> fits ? " " + a : own(a)).collect(Collectors.joining());
  }

  /** A tuple that {@code open} starts, with a line for each item when they do not fit on one. */
  public static String tuple(String open, List<String> items) {
    String text = String.join(fits(items) ? ", " : ",\n", items);
    return open + text.replace("\n", "\n" + " ".repeat(open.length())) + ")";
  }

  public static String apply(String function, String... arguments) {
    return apply(function, List.of(arguments));
  }

  /** The expression, in parentheses if it needs them to be an argument. */
  public static String atom(String expression) {
    int depth = 0;
    for (int i = 0; i < expression.length(); i++) {
      char c = expression.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && Character.isWhitespace(c)) {
        return "(" + expression + ")";
      }
    }
    return expression;
  }

  private static boolean fits(List<String> items) {
    String line = String.join(" ", items);
    return line.length() <= WIDTH && !line.contains("\n");
  }

  private static String own(String body) {
    return "\n  " + body.replace("\n", "\n  ");
  }
}
