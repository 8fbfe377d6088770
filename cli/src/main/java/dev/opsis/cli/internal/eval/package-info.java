/** The commands on the reference interpreter: eval and repl. */
@NullMarked
package dev.opsis.cli.internal.eval;

import org.jspecify.annotations.NullMarked;
