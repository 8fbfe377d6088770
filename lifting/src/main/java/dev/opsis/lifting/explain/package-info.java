/** Finds why a goal cannot be met, and words that as an error. */
@NullMarked
package dev.opsis.lifting.explain;

import org.jspecify.annotations.NullMarked;
