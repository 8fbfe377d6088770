/** The parser and the surface tree. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.syntax.parse;

import org.jspecify.annotations.NullMarked;
