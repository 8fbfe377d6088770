/** A first-order logic of total recursive functions: its formulas, unfolding, and SMT-LIB. */
@NullMarked
package dev.opsis.solver.logic;

import org.jspecify.annotations.NullMarked;
