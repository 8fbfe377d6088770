/** Type equality: weak head reduction, congruence, η and polynomial arithmetic. */
@NullMarked
package dev.opsis.typing.internal.equality;

import org.jspecify.annotations.NullMarked;
