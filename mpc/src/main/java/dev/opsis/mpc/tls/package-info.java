/** Keys, pinned certificates and TLS 1.3. */
@NullMarked
package dev.opsis.mpc.tls;

import org.jspecify.annotations.NullMarked;
