/** Reads a sheet of an {@code .xlsx} workbook as a table. No other input loads these classes. */
@NullMarked
package dev.opsis.data.internal.sheet;

import org.jspecify.annotations.NullMarked;
