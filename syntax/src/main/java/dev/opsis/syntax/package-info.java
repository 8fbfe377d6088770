/** Source files, places in them, and the messages that point at those places. */
@NullMarked
package dev.opsis.syntax;

import org.jspecify.annotations.NullMarked;
