/** Channels, and the count of what crosses them. */
@NullMarked
package dev.opsis.mpc.net;

import org.jspecify.annotations.NullMarked;
