/**
 * The tape semantics of Taype, which section 2 of the paper describes, as a variant of the
 * calculus. It is an example of an experiment, and uses only the public extension points.
 */
@NullMarked
package dev.opsis.proofs.tape;

import org.jspecify.annotations.NullMarked;
