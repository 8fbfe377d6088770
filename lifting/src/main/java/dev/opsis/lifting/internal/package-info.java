/** The lifter, in the order of the paper's pipeline. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.lifting.internal;

import org.jspecify.annotations.NullMarked;
