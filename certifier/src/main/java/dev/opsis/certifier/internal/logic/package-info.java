/** A first-order logic of total recursive functions: its formulas, unfolding, and SMT-LIB. */
@NullMarked
package dev.opsis.certifier.internal.logic;

import org.jspecify.annotations.NullMarked;
