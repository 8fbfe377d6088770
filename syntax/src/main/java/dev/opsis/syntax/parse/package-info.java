/** Reads source text into the surface tree, or says why it cannot. Not public API. */
@NullMarked
package dev.opsis.syntax.parse;

import org.jspecify.annotations.NullMarked;
