package dev.opsis.syntax.parse;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.internal.grammar.Letters;
import dev.opsis.syntax.internal.grammar.TaypsiLexer;
import dev.opsis.syntax.tree.Name;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The tokens of a source, handed out one definition at a time, each followed by an end of file. */
final class Tokens extends TaypsiLexer {
  /** Keeps the parse tree of one definition within a few hundred megabytes. */
  private static final int MAX_PER_DEFINITION = 500_000;

  private final Source source;

  /** The char offset of each code point, which ANTLR counts in; empty when the two agree. */
  private final int[] offsets;

  private Token ahead;
  private int handedOut;
  private int previousEnd;
  private boolean started;
  private boolean splitting = true;

  Tokens(Source source) {
    super(CharStreams.fromString(source.text()));
    this.source = source;
    String text = source.text();
    this.offsets =
        text.codePointCount(0, text.length()) == text.length()
            ? new int[0]
            : IntStream.rangeClosed(0, text.length())
                .filter(
                    i ->
                        i == 0
                            || i == text.length()
                            || !Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
                .toArray();
    this.ahead = super.nextToken();
  }

  /** Moves to the next definition, past whatever the parser left of this one. */
  boolean nextDefinition() {
    while (started && !atBoundary()) {
      ahead = super.nextToken();
    }
    started = true;
    handedOut = 0;
    return ahead.getType() != Token.EOF;
  }

  /**
   * Hands out the whole source as one piece, for an expression, instead of ending at the next
   * definition.
   */
  void asOnePiece() {
    splitting = false;
  }

  @Override
  public Token nextToken() {
    if (ahead.getType() == Token.EOF || (handedOut > 0 && atBoundary())) {
      CommonToken end = new CommonToken(Token.EOF);
      end.setStartIndex(previousEnd);
      end.setStopIndex(previousEnd - 1);
      return end;
    }
    if (++handedOut > MAX_PER_DEFINITION) {
      throw DiagnosticException.limit(
          Diagnostic.error(span(ahead), "this definition is over the limit of 500,000 tokens")
              .help("split it into smaller definitions"));
    }
    Token token = ahead;
    previousEnd = token.getStopIndex() + 1;
    ahead = remainder(token, super.nextToken());
    return token;
  }

  /** Reads {@code a%b} as a remainder, where {@code b} names no macro. */
  private Token remainder(Token before, Token token) {
    if (token.getType() != MACRO
        || before.getStopIndex() + 1 != token.getStartIndex()
        || !List.of(NAME, NUMBER, CLOSE).contains(before.getType())) {
      return token;
    }
    String name = token.getText().substring(1);
    int first = name.codePointAt(0);
    if (name.equals("not")
        || Letters.isUpper(first)
        || !(first == '_' || Character.isLetter(first))) {
      return token;
    }
    CommonToken percent = new CommonToken(token);
    percent.setType(PERCENT);
    percent.setText("%");
    percent.setStopIndex(token.getStartIndex());
    _input.seek(token.getStartIndex() + 1);
    return percent;
  }

  /** The keyword of the next definition, when it follows on the line of {@code end}. */
  Optional<Token> keywordAfter(Span end) {
    return ahead.getType() != Token.EOF && span(ahead).line() == end.line()
        ? Optional.of(ahead)
        : Optional.empty();
  }

  Span span(Token token) {
    return span(token, token);
  }

  Span span(ParserRuleContext context) {
    return span(context.getStart(), context.getStop());
  }

  Name name(Token token) {
    return new Name(span(token), token.getText());
  }

  private Span span(Token first, Token last) {
    return source.span(offset(first.getStartIndex()), offset(last.getStopIndex() + 1));
  }

  private int offset(int codePoints) {
    return offsets.length == 0 ? codePoints : offsets[codePoints];
  }

  private boolean atBoundary() {
    int type = ahead.getType();
    return type == Token.EOF
        || (splitting
            && (type == IMPORT || type == DATA || type == OBLIV || type == FN || type == LEAKY_FN));
  }
}
