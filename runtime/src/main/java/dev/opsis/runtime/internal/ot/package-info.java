/** Oblivious transfer: base transfers on P-256, and their extension by SoftSpokenOT. */
@NullMarked
package dev.opsis.runtime.internal.ot;

import org.jspecify.annotations.NullMarked;
