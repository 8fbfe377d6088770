/** Helpers for the other Opsis modules. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.semantics.internal;

import org.jspecify.annotations.NullMarked;
