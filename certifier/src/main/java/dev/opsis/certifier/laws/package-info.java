/** The paper's axioms, each stated once, and how to check one case of them. Not public API. */
@NullMarked
package dev.opsis.certifier.laws;

import org.jspecify.annotations.NullMarked;
