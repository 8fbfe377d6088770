/** Type equality, and the typed macros. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.typing.internal;

import org.jspecify.annotations.NullMarked;
