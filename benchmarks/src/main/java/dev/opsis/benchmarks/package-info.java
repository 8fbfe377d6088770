/** The paper's benchmarks. Nothing here is a stable interface. */
@NullMarked
package dev.opsis.benchmarks;

import org.jspecify.annotations.NullMarked;
