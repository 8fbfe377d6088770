package dev.opsis.data.internal.cell;

import dev.opsis.data.internal.text.Text;

/** The characters that text picks up from web pages and mail programs, and that no one sees. */
public final class Invisibles {
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;

  private Invisibles() {}

  /**
   * The text as it looks: trimmed, with a plain space for each blank, and without zero-width
   * spaces, soft hyphens and marks of direction. Joiners inside it stay, as they change spelling.
   */
  public static String remove(String text) {
    if (isPrintableAscii(text)) {
      return text.strip();
    }
    StringBuilder seen = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) != Character.FORMAT || isJoiner(c)) {
        seen.append(Text.isSpace(c) || c == 0x85 ? ' ' : c);
      }
    }
    int start = 0;
    int end = seen.length();
    while (start < end && isEdge(seen.charAt(start))) {
      start++;
    }
    while (start < end && isEdge(seen.charAt(end - 1))) {
      end--;
    }
    return seen.substring(start, end);
  }

  public static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /**
   * As {@link #remove}, with ASCII for the digits of every script for wide points and commas, and
   * for each kind of dash.
   */
  static String plainNumerals(String text) {
    char[] plain = remove(text).toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] > '~' && Character.isDigit(plain[i])) {
        plain[i] = (char) ('0' + Character.digit(plain[i], 10));
      } else if (plain[i] > '~' && "−–‐‑－".indexOf(plain[i]) >= 0) {
        plain[i] = '-';
      } else if (plain[i] == '．' || plain[i] == '，') {
        plain[i] = plain[i] == '．' ? '.' : ',';
      }
    }
    return new String(plain);
  }

  private static boolean isEdge(char c) {
    return c == ' ' || isJoiner(c);
  }

  private static boolean isJoiner(char c) {
    return c == NON_JOINER || c == JOINER;
  }
}
