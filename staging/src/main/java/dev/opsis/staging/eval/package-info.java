/** Runs the public part of a program once, and records the rest as a circuit. */
@NullMarked
package dev.opsis.staging.eval;

import org.jspecify.annotations.NullMarked;
