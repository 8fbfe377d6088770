package dev.opsis.certifier.internal.prover;

import dev.opsis.certifier.laws.Law;
import dev.opsis.certifier.laws.LawCheck;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One law at one choice of views, as a wire that holds exactly for its counterexamples. */
final class Question {
  private final Law law;
  private final SymbolicPaths paths;
  private final Executor executor;
  private final SymbolicInputs inputs;
  private final Map<Free, Sym> drawn = new HashMap<>();

  /** Each input, once for each path that reaches it. */
  private final List<Drawn> reached = new ArrayList<>();

  private final List<Run> runs = new ArrayList<>();

  private record Drawn(Free variable, int path, Sym value) {}

  /** One evaluation of a term of the law, and the padding that it took. */
  private record Run(Term term, List<Sym.Guarded> padding) {}

  /** Makes every decision of the case, which costs little. */
  Question(Law law, SymbolicInputs inputs) {
    this.law = law;
    this.paths = inputs.paths();
    this.executor = inputs.executor();
    this.inputs = inputs;
    for (Law.Clause clause : law.clauses()) {
      if (clause instanceof Law.AnyView view) {
        drawn.put(view.variable(), inputs.view(view.oadt()));
      } else if (clause instanceof Law.AnyValue value && !value.type().hasFree()) {
        drawn.put(value.variable(), inputs.value(value.type()));
      }
    }
  }

  /** Runs the law, and returns the wire. */
  int ask() {
    from(0);
    return paths.failure();
  }

  /** The concrete case that a model stands for; if not {@code exact}, with zeros for padding. */
  LawCheck.Instance instance(Model model, boolean exact) {
    return new LawCheck.Instance() {
      @Override
      public Term input(Law.Input input, Map<Free, Term> earlier) {
        return model.term(
            reached.stream()
                .filter(d -> d.variable().equals(input.variable()) && model.holds(d.path()))
                .findFirst()
                .orElseThrow()
                .value());
      }

      @Override
      public void requireDomain(String oadt, Term view) {
        // The symbolic run has shown that the type has a value.
      }

      @Override
      public PaddingChoice padding(Term term, boolean concluding) {
        return exact
            ? model.padding(
                runs.stream()
                    .filter(run -> Terms.same(run.term(), term))
                    .flatMap(run -> run.padding().stream())
                    .toList())
            : PaddingChoice.Uniform.ZEROS;
      }
    };
  }

  private Sym from(int index) {
    if (index == law.clauses().size()) {
      return paths.under(Wires.not(holds(law.conclusion())), paths::fail);
    }
    Law.Clause clause = law.clauses().get(index);
    if (clause instanceof Law.Premise premise) {
      return paths.under(holds(premise.equation()), () -> from(index + 1));
    } else if (clause instanceof Law.DerivedView derived) {
      for (Sym.Guarded view : paths.algebra().split(executor.run(derived.view()))) {
        paths.under(view.guard(), () -> atView(derived, view.value(), index + 1));
      }
      return Sym.none();
    } else if (clause instanceof Law.Input input) {
      executor.bind(input.variable(), input(input));
    } else if (clause instanceof Law.Derived derived && !derived.isOnlyForTermination()) {
      executor.bind(derived.variable(), run(derived.term()));
    }
    return from(index + 1);
  }

  private Sym atView(Law.DerivedView derived, Sym view, int next) {
    if (derived.needsType() && executor.shape(derived.oadt(), view).isEmpty()) {
      throw new ProofBudget.Undecided();
    }
    executor.bind(derived.view(), view);
    return from(next);
  }

  private Sym input(Law.Input input) {
    Sym value = drawn.get(input.variable());
    if (value == null) {
      OadtApp type = (OadtApp) ((Law.AnyValue) input).type();
      value = inputs.secret(type.oadt(), executor.run(type.view()));
    } else if (input instanceof Law.AnyView view) {
      inputs.shape(view.oadt(), value);
    }
    reached.add(new Drawn(input.variable(), paths.path(), value));
    return value;
  }

  private int holds(Law.Equation equation) {
    Sym expected = run(equation.expected());
    return paths.algebra().equal(expected, run(equation.actual()));
  }

  private Sym run(Term term) {
    int before = paths.padding().size();
    Sym value = executor.run(term);
    runs.add(new Run(term, List.copyOf(paths.padding().subList(before, paths.padding().size()))));
    return value;
  }
}
