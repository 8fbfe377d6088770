/** What a reveal opens, for a run to open it and for the certifier to judge it. */
@NullMarked
package dev.opsis.staging;

import org.jspecify.annotations.NullMarked;
