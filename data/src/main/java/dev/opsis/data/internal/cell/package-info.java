/** The notations of single cells: decimals, dates, text keys and booleans. */
@NullMarked
package dev.opsis.data.internal.cell;

import org.jspecify.annotations.NullMarked;
