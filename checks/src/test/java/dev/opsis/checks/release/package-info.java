/** Fails the build when something that was released, as recorded in {@code released/}, breaks. */
@NullMarked
package dev.opsis.checks.release;

import org.jspecify.annotations.NullMarked;
