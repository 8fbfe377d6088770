/** Programs of λOADTΨ and the small-step interpreter that gives them their meaning. */
@NullMarked
package dev.opsis.semantics;

import org.jspecify.annotations.NullMarked;
