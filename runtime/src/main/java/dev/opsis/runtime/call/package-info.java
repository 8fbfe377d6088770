/** One call from end to end: check and conceal the arguments, compute, and reveal or export. */
@NullMarked
package dev.opsis.runtime.call;

import org.jspecify.annotations.NullMarked;
