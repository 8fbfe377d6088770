/** Channels, and the count of what crosses them. */
@NullMarked
package dev.opsis.runtime.internal.net;

import org.jspecify.annotations.NullMarked;
