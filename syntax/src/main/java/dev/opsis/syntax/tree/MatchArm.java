package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.util.List;

/** {@code head => body}, where the body is an expression or a type. */
public record MatchArm<B>(Head head, B body) {

  /** What stands before the arrow. */
  public sealed interface Head {
    Span span();
  }

  /** {@code C x y} */
  public record OnConstructor(Span span, String name, List<Pattern> fields) implements Head {}

  /** {@code inl p}, {@code inr p}, {@code ~inl p} or {@code ~inr p} */
  public record OnInjection(Span span, boolean oblivious, boolean left, Pattern payload)
      implements Head {}

  /** A tuple pattern, which is the only arm of its match. */
  public record OnPattern(Span span, Pattern pattern) implements Head {}
}
