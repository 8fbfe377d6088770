/** Turns long chains of gates into trees, since rounds cost more than gates. */
@NullMarked
package dev.opsis.runtime.internal.rebalance;

import org.jspecify.annotations.NullMarked;
