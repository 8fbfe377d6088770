/** Chooses between secret sharing and garbling, for each circuit on the link at hand. */
@NullMarked
package dev.opsis.mpc.auto;

import org.jspecify.annotations.NullMarked;
