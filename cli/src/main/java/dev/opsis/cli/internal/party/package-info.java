/** Being one party of a joint computation: party and keygen. */
@NullMarked
package dev.opsis.cli.internal.party;

import org.jspecify.annotations.NullMarked;
