/** The logical relation V_n and E_n, with seeded generators of related values and a shrinker. */
@NullMarked
package dev.opsis.logrel;

import org.jspecify.annotations.NullMarked;
