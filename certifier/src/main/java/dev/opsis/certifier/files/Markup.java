package dev.opsis.certifier.files;

import com.google.common.html.HtmlEscapers;
import java.util.regex.Pattern;

/** Builds HTML in which users' text stays text. */
final class Markup {
  /** XML has no way to write control characters, and direction marks could disguise a line. */
  private static final Pattern UNFIT =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

  private final StringBuilder out = new StringBuilder();

  /** Appends {@code template} with each {@code %s} replaced by a text, escaped. */
  Markup add(String template, String... texts) {
    int from = 0;
    for (String text : texts) {
      int hole = template.indexOf("%s", from);
      out.append(template, from, hole).append(HtmlEscapers.htmlEscaper().escape(writable(text)));
      from = hole + 2;
    }
    out.append(template, from, template.length());
    return this;
  }

  /** Puts U+FFFD in place of each character that a report must not hold. */
  static String writable(String text) {
    return UNFIT.matcher(text).replaceAll(Character.toString(0xFFFD));
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
