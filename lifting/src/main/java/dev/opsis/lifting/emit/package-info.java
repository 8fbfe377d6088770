/** Turns solved goals into core definitions and into source text. */
@NullMarked
package dev.opsis.lifting.emit;

import org.jspecify.annotations.NullMarked;
