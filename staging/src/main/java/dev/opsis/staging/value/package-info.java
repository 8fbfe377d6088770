/** What staging computes with: public data, with wires in the place of secrets. */
@NullMarked
package dev.opsis.staging.value;

import org.jspecify.annotations.NullMarked;
