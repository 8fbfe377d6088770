/** The commands that judge or rewrite a program: check, certify, lift and derive. */
@NullMarked
package dev.opsis.cli.internal.check;

import org.jspecify.annotations.NullMarked;
