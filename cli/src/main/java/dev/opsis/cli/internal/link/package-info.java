/**
 * A step of the build, which is not in {@code opsis.jar}. The JVM links each lambda, and each
 * record's {@code equals} and {@code hashCode}, on first use, by generating code. That is an eighth
 * of a short run, so the jar has them as ordinary classes and methods.
 */
@NullMarked
package dev.opsis.cli.internal.link;

import org.jspecify.annotations.NullMarked;
