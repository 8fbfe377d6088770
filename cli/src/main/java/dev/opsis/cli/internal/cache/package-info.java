/** Compiled programs, kept between runs so that a command need not check and lift them again. */
@NullMarked
package dev.opsis.cli.internal.cache;

import org.jspecify.annotations.NullMarked;
