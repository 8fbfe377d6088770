/** How {@code Printer} lays terms out. */
@NullMarked
package dev.opsis.semantics.internal.print;

import org.jspecify.annotations.NullMarked;
