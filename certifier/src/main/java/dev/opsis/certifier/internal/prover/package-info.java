/** Decides a law for all private values and all padding, at each view up to a bound. */
@NullMarked
package dev.opsis.certifier.internal.prover;

import org.jspecify.annotations.NullMarked;
