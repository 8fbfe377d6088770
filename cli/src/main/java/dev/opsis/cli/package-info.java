/** The {@code opsis} command: one class for each subcommand. */
@NullMarked
package dev.opsis.cli;

import org.jspecify.annotations.NullMarked;
