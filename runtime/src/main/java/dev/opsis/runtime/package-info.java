/** Runs private functions: in the clear, under secret sharing, or as an exported circuit. */
@NullMarked
package dev.opsis.runtime;

import org.jspecify.annotations.NullMarked;
