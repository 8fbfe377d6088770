package dev.opsis.typing.elab;

import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Pattern;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The outermost form that a pattern asks of a value, without what it asks of the parts. */
record PatternCase(Pattern pattern) {
  /** Equal for the patterns of one case. */
  String label() {
    if (pattern instanceof Pattern.OnConstructor p) {
      return p.name();
    } else if (pattern instanceof Pattern.OnInjection p) {
      return p.keyword();
    } else if (pattern instanceof Pattern.OnNumber p) {
      return p.value().toString();
    } else if (pattern instanceof Pattern.OnTruth p) {
      return String.valueOf(p.value());
    }
    return switch (((Pattern.Tuple) pattern).bracket()) {
      case PUBLIC -> "(";
      case OBLIVIOUS -> "~(";
      case PSI -> "#(";
    };
  }

  List<Pattern> parts() {
    if (pattern instanceof Pattern.OnConstructor p) {
      return p.fields();
    } else if (pattern instanceof Pattern.OnInjection p) {
      return List.of(p.payload());
    }
    return pattern instanceof Pattern.Tuple p ? List.of(p.left(), p.right()) : List.of();
  }

  /** The pattern of this case with other parts. */
  Pattern with(List<Pattern> parts) {
    if (pattern instanceof Pattern.OnConstructor p) {
      return new Pattern.OnConstructor(p.span(), p.name(), parts);
    } else if (pattern instanceof Pattern.OnInjection p) {
      return new Pattern.OnInjection(p.span(), p.oblivious(), p.left(), parts.get(0));
    }
    return pattern instanceof Pattern.Tuple p
        ? new Pattern.Tuple(p.span(), p.bracket(), parts.get(0), parts.get(1))
        : pattern;
  }

  /** Every case of the same type, in declared order. A number stands alone. */
  List<PatternCase> siblings(Globals globals) {
    Span span = pattern.span();
    Pattern any = new Pattern.Binder(span, "_");
    Stream<Pattern> all = Stream.of(pattern);
    if (pattern instanceof Pattern.OnConstructor p) {
      all =
          globals.data(globals.names().owner(p.name(), span), span).constructors().stream()
              .map(
                  c ->
                      new Pattern.OnConstructor(
                          span, c.name(), Collections.nCopies(c.fields().size(), any)));
    } else if (pattern instanceof Pattern.OnInjection p) {
      all =
          Stream.of(true, false)
              .map(left -> new Pattern.OnInjection(span, p.oblivious(), left, any));
    } else if (pattern instanceof Pattern.OnTruth) {
      all = Stream.of(true, false).map(value -> new Pattern.OnTruth(span, value));
    }
    return all.map(PatternCase::new).toList();
  }

  /** As source would write it with these parts, in parentheses if it is a {@code field}. */
  String show(List<String> parts, boolean field) {
    if (pattern instanceof Pattern.Tuple) {
      return label() + String.join(", ", parts) + ")";
    } else if (parts.isEmpty()) {
      return label();
    }
    String applied = label() + " " + String.join(" ", parts);
    return field ? "(" + applied + ")" : applied;
  }
}
