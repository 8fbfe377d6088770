/** Helpers for the other Opsis modules. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.semantics.support;

import org.jspecify.annotations.NullMarked;
