/** What the user sees: the two output streams, colour, error messages and exit codes. */
@NullMarked
package dev.opsis.cli.internal.console;

import org.jspecify.annotations.NullMarked;
