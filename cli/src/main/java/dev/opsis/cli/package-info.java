/** The entry point of the {@code opsis} command. The subcommands are in the packages below. */
@NullMarked
package dev.opsis.cli;

import org.jspecify.annotations.NullMarked;
