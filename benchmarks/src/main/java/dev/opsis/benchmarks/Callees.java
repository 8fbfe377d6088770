package dev.opsis.benchmarks;

import com.google.common.collect.HashBasedTable;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Program;
import java.util.Set;

/**
 * The functions of a program, each compiled once, as by a server that keeps its {@code
 * PrivateFunction}. Compiled code knows no view and no input, but the JIT's work on it is kept.
 */
final class Callees {
  final Program program;
  private final HashBasedTable<String, Set<Optimisation>, Callee> compiled =
      HashBasedTable.create();

  Callees(Program program) {
    this.program = program;
  }

  Callee of(String function, Pipeline pipeline) {
    return compiled
        .row(function)
        .computeIfAbsent(pipeline.optimisations(), key -> new Callee(program, function, pipeline));
  }
}
