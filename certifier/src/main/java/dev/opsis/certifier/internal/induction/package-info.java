/** Proves laws for every view, by induction along the recursion of the instances. */
@NullMarked
package dev.opsis.certifier.internal.induction;

import org.jspecify.annotations.NullMarked;
