/** Writes OADTs and their instances from data types. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.typing.derive;

import org.jspecify.annotations.NullMarked;
