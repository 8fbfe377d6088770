/** The paper's A-rules, which give constraints, and its L-rules, which check the result. */
@NullMarked
package dev.opsis.lifting.rules;

import org.jspecify.annotations.NullMarked;
