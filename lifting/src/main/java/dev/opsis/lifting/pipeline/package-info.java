/** Runs the stages of lifting in order. A subclass of {@code Lifter} replaces a stage. */
@NullMarked
package dev.opsis.lifting.pipeline;

import org.jspecify.annotations.NullMarked;
