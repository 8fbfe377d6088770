package dev.opsis.syntax.internal;

import dev.opsis.syntax.Span;

/** A name where it is written. */
public record Name(Span span, String text) {}
