/** The obligations of a program, and the claims among them that are not axioms. */
@NullMarked
package dev.opsis.certifier.internal.duties;

import org.jspecify.annotations.NullMarked;
