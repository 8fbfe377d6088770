/** The surface tree, as the parser gives it to the elaborator. Not public API. */
@NullMarked
package dev.opsis.syntax.tree;

import org.jspecify.annotations.NullMarked;
