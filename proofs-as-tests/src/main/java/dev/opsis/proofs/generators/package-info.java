/** Random libraries, programs, policies and core terms, which all shrink the same way. */
@NullMarked
package dev.opsis.proofs.generators;

import org.jspecify.annotations.NullMarked;
