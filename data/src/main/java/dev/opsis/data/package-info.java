/**
 * Reads and writes users' values: literals, tables and JSON. Start at {@link
 * dev.opsis.data.ValueReader}.
 */
@NullMarked
package dev.opsis.data;

import org.jspecify.annotations.NullMarked;
