package dev.opsis.syntax.parse;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.internal.grammar.TaypsiLexer;
import dev.opsis.syntax.text.Encodings;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Says what the parser could not read, in the words of the language. */
final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 40;

  private SyntaxErrors() {}

  static Diagnostic describe(RecognitionException failure, Tokens tokens) {
    Token token = failure.getOffendingToken();
    Span span = tokens.span(token);
    if (token.getType() == TaypsiLexer.STRAY) {
      return stray(span);
    }
    String found = "the end of the definition";
    Optional<Token> keyword = Optional.empty();
    if (token.getType() == Token.EOF) {
      keyword = tokens.keywordAfter(span);
    }
    if (token.getType() != Token.EOF || keyword.isPresent()) {
      span = tokens.span(keyword.orElse(token));
      found = "`" + span.text().substring(0, Math.min(span.text().length(), LONGEST_QUOTE)) + "`";
    }
    // ANTLR knows the expected tokens only where its lookahead began, not where that failed.
    boolean lookedAhead =
        failure instanceof NoViableAltException dead && !dead.getStartToken().equals(token);
    Diagnostic error =
        Diagnostic.error(
            span,
            lookedAhead
                ? "syntax error: did not expect " + found
                : "syntax error: expected "
                    + expectation(failure.getExpectedTokens())
                    + ", found "
                    + found);
    return advice(span.text()).map(error::help).orElse(error);
  }

  private static Diagnostic stray(Span span) {
    int character = span.text().codePointAt(0);
    if (character == Encodings.UNDECODABLE) {
      return Diagnostic.error(
              span, "syntax error: these bytes are not UTF-8, and stand outside a comment")
          .help("save the file as UTF-8");
    }
    String shown =
        character > ' ' && character < 0x7F
            ? "`" + span.text() + "`"
            : String.format(Locale.ROOT, "U+%04X", character);
    Diagnostic error = Diagnostic.error(span, "syntax error: unexpected character " + shown);
    return advice(span.text()).map(error::help).orElse(error);
  }

  private static String expectation(IntervalSet expected) {
    if (expected.contains(TaypsiLexer.NUMBER)
        && expected.size() > 1
        && !expected.contains(TaypsiLexer.WILDCARD)) {
      return "an expression";
    } else if (expected.contains(TaypsiLexer.UNIT)) {
      return "a type";
    } else if (expected.contains(TaypsiLexer.WILDCARD)) {
      return expected.size() > 3 ? "a pattern" : "a name";
    } else if (expected.contains(TaypsiLexer.INSTANCE_NAME)) {
      return "a name";
    } else if (expected.contains(TaypsiLexer.DATA)) {
      return "`data`, `obliv`, `fn` or `fn'`";
    }
    return expected.toList().stream()
        .filter(type -> type != TaypsiLexer.PARAM && type != TaypsiLexer.MACRO)
        .map(SyntaxErrors::tokenName)
        .collect(Collectors.joining(" or "));
  }

  private static String tokenName(int type) {
    return switch (type) {
      case Token.EOF -> "the end of the definition";
      case TaypsiLexer.NAME -> "a name in lower case";
      case TaypsiLexer.HAT_NAME -> "a name that starts with `~`";
      case TaypsiLexer.CONSTRUCTOR -> "a constructor in upper case";
      case TaypsiLexer.NUMBER -> "a number";
      default -> {
        String quoted = TaypsiLexer.VOCABULARY.getDisplayName(type);
        yield "`" + quoted.substring(1, quoted.length() - 1) + "`";
      }
    };
  }

  private static Optional<String> advice(String found) {
    return Optional.ofNullable(
        switch (found) {
          case "!" -> "the negation of a bool is `not`, and != is one word";
          case "=" -> "equality is a single =, and an arm or a function uses =>";
          case "->" -> "an arm or a function uses =>, and -> makes a function type";
          case "import", "\"" -> "an import is written import \"PATH.tp\", on one line";
          case "%param" -> "%param stands first in a definition, before the default";
          case "%derive" -> "a derived policy is written obliv ~NAME = %derive depth TYPE";
          case "%cell" -> "a cell type is declared by itself, as in data money = %cell decimal 2";
          case "[" -> "source has no list literals; apply the constructors";
          case "~" -> "~ goes directly before a lower-case name, a keyword, an operator or (";
          case "'" -> "the only type variable is 'a";
          case "if", "~if", "let", "\\" ->
              "put it in parentheses to use it as an operand or an argument";
          case "data", "obliv", "fn", "fn'", "unit", "bool", "int", "uint" ->
              "`" + found + "` is a reserved word";
          default -> null;
        });
  }
}
