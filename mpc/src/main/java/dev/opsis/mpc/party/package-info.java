/** One party's side of the network: hosts, keys, TLS, the handshake, timeouts and faults. */
@NullMarked
package dev.opsis.mpc.party;

import org.jspecify.annotations.NullMarked;
