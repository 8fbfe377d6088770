/** Reads values from arguments and from users' files: literals, tables and JSON. */
@NullMarked
package dev.opsis.cli.internal.input;

import org.jspecify.annotations.NullMarked;
