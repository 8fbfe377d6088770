/** Secret-sharing protocols: what one party does for each batch of gates. */
@NullMarked
package dev.opsis.mpc.protocol;

import org.jspecify.annotations.NullMarked;
