/**
 * What generators and theorems share: how cases are numbered, sized and shrunk, small edits of
 * terms, and the meaning of types. Nothing here is a stable interface.
 */
@NullMarked
package dev.opsis.proofs.internal;

import org.jspecify.annotations.NullMarked;
