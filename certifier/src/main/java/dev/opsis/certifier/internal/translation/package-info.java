/** Turns core terms into formulas, and recursive functions into routines of the logic. */
@NullMarked
package dev.opsis.certifier.internal.translation;

import org.jspecify.annotations.NullMarked;
