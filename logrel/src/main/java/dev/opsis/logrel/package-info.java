/** The logical relation V_n and E_n, and the choices that generators draw from. */
@NullMarked
package dev.opsis.logrel;

import org.jspecify.annotations.NullMarked;
