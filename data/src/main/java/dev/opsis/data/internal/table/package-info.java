/**
 * Reads CSV a row at a time: finds the separator, the header, the chosen columns and any totals.
 */
@NullMarked
package dev.opsis.data.internal.table;

import org.jspecify.annotations.NullMarked;
