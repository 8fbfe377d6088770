/** One class for each result, named as in the paper. */
@NullMarked
package dev.opsis.proofs.theorems;

import org.jspecify.annotations.NullMarked;
