/** What a back end must do: evaluate a circuit on private inputs, and open chosen wires. */
@NullMarked
package dev.opsis.mpc.backend;

import org.jspecify.annotations.NullMarked;
