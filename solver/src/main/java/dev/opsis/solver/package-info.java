/** Weighted finite-domain constraints, and plain SAT. */
@NullMarked
package dev.opsis.solver;

import org.jspecify.annotations.NullMarked;
