package dev.opsis.syntax.tree;

/** {@code head => body}, where the body is an expression or a type. */
public record MatchArm<B>(Pattern head, B body) {}
