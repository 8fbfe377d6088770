/** Seeded generators of related values, and the shrinker. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.logrel.sampling;

import org.jspecify.annotations.NullMarked;
