package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;

/** A name where it is written. */
public record Name(Span span, String text) {}
