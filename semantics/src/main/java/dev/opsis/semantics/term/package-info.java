/** The core syntax of λOADTΨ, in locally nameless form. */
@NullMarked
package dev.opsis.semantics.term;

import org.jspecify.annotations.NullMarked;
