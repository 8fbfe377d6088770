/** How cases are numbered and shrunk. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.proofs.internal;

import org.jspecify.annotations.NullMarked;
