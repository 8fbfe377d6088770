/** Elaboration from source to core terms, and the kernel that checks core terms again. */
@NullMarked
package dev.opsis.typing;

import org.jspecify.annotations.NullMarked;
