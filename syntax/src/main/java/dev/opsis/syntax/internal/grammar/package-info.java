/** The lexer and the parser that ANTLR generates from {@code Taypsi.g4}. */
@NullMarked
package dev.opsis.syntax.internal.grammar;

import org.jspecify.annotations.NullMarked;
