/** How {@link dev.opsis.semantics.Printer} lays terms out. */
@NullMarked
package dev.opsis.semantics.print;

import org.jspecify.annotations.NullMarked;
