/** Runs a call on each back end, and through an exported circuit. */
@NullMarked
package dev.opsis.proofs.internal.backends;

import org.jspecify.annotations.NullMarked;
