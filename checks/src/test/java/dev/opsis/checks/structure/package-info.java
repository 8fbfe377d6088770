/** Keeps modules and packages apart, and names unambiguous. */
@NullMarked
package dev.opsis.checks.structure;

import org.jspecify.annotations.NullMarked;
