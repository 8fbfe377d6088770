/** Tests a claim on the interpreter, and judges whether the cases were enough. */
@NullMarked
package dev.opsis.certifier.internal.tester;

import org.jspecify.annotations.NullMarked;
