/** What all subcommands share: their base class, and reading the program. */
@NullMarked
package dev.opsis.cli.internal.command;

import org.jspecify.annotations.NullMarked;
