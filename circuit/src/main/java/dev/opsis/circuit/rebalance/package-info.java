/** Turns long chains of gates into trees, since rounds cost more than gates. */
@NullMarked
package dev.opsis.circuit.rebalance;

import org.jspecify.annotations.NullMarked;
