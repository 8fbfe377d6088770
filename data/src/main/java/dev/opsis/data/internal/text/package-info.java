/** Decodes a stream of bytes into text, and words diagnostics that point into it. */
@NullMarked
package dev.opsis.data.internal.text;

import org.jspecify.annotations.NullMarked;
