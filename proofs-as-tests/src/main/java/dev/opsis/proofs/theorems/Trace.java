package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The whole terms that a run passes through, the first included, and the rules between them. */
record Trace(List<Term> terms, List<Rule> rules) {
  static final int FUEL = 400;
  private static final int SHOWN = 12;

  static Trace of(Interpreter interpreter, Term start, Padding padding) {
    Trace trace = new Trace(new ArrayList<>(List.of(start)), new ArrayList<>());
    while (trace.rules.size() < FUEL) {
      Optional<Step> step = interpreter.step(trace.last(), padding);
      if (step.isEmpty()) {
        break;
      }
      trace.rules.add(step.get().rule());
      trace.terms.add(step.get().term());
    }
    return trace;
  }

  static Trace of(TermCase subject, Trial trial) {
    Interpreter interpreter = trial.interpreter(trial.program(subject.library()));
    return of(interpreter, subject.term(), Padding.random(subject.seed()));
  }

  Term last() {
    return terms.get(rules.size());
  }

  Verdict verdict() {
    return rules.size() == FUEL ? Verdict.OUT_OF_FUEL : Verdict.HELD;
  }

  /** The last few steps up to step {@code end}. */
  String show(int end) {
    int last = Math.min(end, rules.size());
    int first = Math.max(0, last - SHOWN);
    StringBuilder text = new StringBuilder(" ".repeat(12) + Printer.plain(terms.get(first)));
    for (int i = first; i < last; i++) {
      text.append("\n  %-10s%s".formatted(rules.get(i).label(), Printer.plain(terms.get(i + 1))));
    }
    return text.toString();
  }
}
