/** The encodings that text files come in. Not public API. */
@NullMarked
package dev.opsis.syntax.text;

import org.jspecify.annotations.NullMarked;
