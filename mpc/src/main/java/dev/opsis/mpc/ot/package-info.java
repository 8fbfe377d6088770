/** Oblivious transfer: base transfers on P-256, and their extension by SoftSpokenOT. */
@NullMarked
package dev.opsis.mpc.ot;

import org.jspecify.annotations.NullMarked;
