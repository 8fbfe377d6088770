/** Tests that need every module at once. */
@NullMarked
package dev.opsis.checks;

import org.jspecify.annotations.NullMarked;
