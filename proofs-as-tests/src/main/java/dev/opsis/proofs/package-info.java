/** Runs the paper's theorems on random programs, under the paper's rules or under others. */
@NullMarked
package dev.opsis.proofs;

import org.jspecify.annotations.NullMarked;
