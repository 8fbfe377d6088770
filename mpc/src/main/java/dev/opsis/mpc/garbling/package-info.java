/**
 * Yao's garbled circuits, with half-gates and free XOR. A label is 128 bits, held as two longs; the
 * lowest bit of the first is its colour.
 */
@NullMarked
package dev.opsis.mpc.garbling;

import org.jspecify.annotations.NullMarked;
