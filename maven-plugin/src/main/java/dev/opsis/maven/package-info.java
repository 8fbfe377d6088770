/** The Maven plugin. */
@NullMarked
package dev.opsis.maven;

import org.jspecify.annotations.NullMarked;
