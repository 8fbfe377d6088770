/** Calling a function on arguments from the command line: run, cost and export. */
@NullMarked
package dev.opsis.cli.internal.run;

import org.jspecify.annotations.NullMarked;
