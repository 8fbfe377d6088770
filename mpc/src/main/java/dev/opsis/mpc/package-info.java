/** The back ends that evaluate a circuit among several parties, by name. */
@NullMarked
package dev.opsis.mpc;

import org.jspecify.annotations.NullMarked;
