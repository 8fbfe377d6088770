/** Solves the constraints: one MaxSAT problem for each function, and a search over the calls. */
@NullMarked
package dev.opsis.lifting.search;

import org.jspecify.annotations.NullMarked;
