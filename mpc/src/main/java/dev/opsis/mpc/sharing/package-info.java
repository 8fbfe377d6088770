/** Schedules a circuit by rounds and evaluates it, one batch of like gates at a time. */
@NullMarked
package dev.opsis.mpc.sharing;

import org.jspecify.annotations.NullMarked;
