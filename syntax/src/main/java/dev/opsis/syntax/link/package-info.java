/** Follows imports, and joins the files of a program into one list of definitions. */
@NullMarked
package dev.opsis.syntax.link;

import org.jspecify.annotations.NullMarked;
