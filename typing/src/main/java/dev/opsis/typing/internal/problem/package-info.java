/** Every reason to reject a program, as a record that describes itself. */
@NullMarked
package dev.opsis.typing.internal.problem;

import org.jspecify.annotations.NullMarked;
