/** How obligations are stated and tested. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.certifier.internal;

import org.jspecify.annotations.NullMarked;
