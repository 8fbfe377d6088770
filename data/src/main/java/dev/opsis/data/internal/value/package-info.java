/** Parses literals and JSON, and gives what was written the type that is expected. */
@NullMarked
package dev.opsis.data.internal.value;

import org.jspecify.annotations.NullMarked;
