/** Weighted finite-domain constraints, and plain SAT. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.solver;

import org.jspecify.annotations.NullMarked;
