/** Certifies that the structures of a library obey the paper's axioms, and reports on it. */
@NullMarked
package dev.opsis.certifier;

import org.jspecify.annotations.NullMarked;
