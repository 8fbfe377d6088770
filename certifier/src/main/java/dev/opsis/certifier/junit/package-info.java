/** Certifies libraries from JUnit 5, which the caller supplies. */
@NullMarked
package dev.opsis.certifier.junit;

import org.jspecify.annotations.NullMarked;
