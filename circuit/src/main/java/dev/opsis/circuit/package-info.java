/** Circuits over bits and 32-bit words: building, rebalancing, lowering to bits and export. */
@NullMarked
package dev.opsis.circuit;

import org.jspecify.annotations.NullMarked;
