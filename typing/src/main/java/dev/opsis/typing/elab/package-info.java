/** Bidirectional elaboration of the surface tree into core terms. */
@NullMarked
package dev.opsis.typing.elab;

import org.jspecify.annotations.NullMarked;
