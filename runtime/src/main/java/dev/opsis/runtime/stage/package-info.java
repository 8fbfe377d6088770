/** Runs the public part of a program once, and records the rest as a circuit. */
@NullMarked
package dev.opsis.runtime.stage;

import org.jspecify.annotations.NullMarked;
