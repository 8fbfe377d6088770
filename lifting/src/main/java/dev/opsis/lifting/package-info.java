/** Turns a source file into a checked core program, with every {@code %lift} resolved. */
@NullMarked
package dev.opsis.lifting;

import org.jspecify.annotations.NullMarked;
