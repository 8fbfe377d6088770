package dev.opsis.typing.elab;

import com.google.common.collect.Lists;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;

/** The {@code let}s that a pattern stands for, outermost first, and the scope inside them. */
final class Bindings {
  private final List<Binding> lets = new ArrayList<>();
  private LocalScope env;

  private record Binding(Free variable, Checker.Operand value) {}

  Bindings(LocalScope env) {
    this.env = env;
  }

  LocalScope env() {
    return env;
  }

  /** Brings a variable that is bound elsewhere into scope. */
  void show(Free variable) {
    env = env.with(variable);
  }

  void add(Free variable, Checker.Operand value) {
    lets.add(new Binding(variable, value));
  }

  Term around(Term body) {
    Term result = body;
    for (Binding let : Lists.reverse(lets)) {
      result = new Let(let.value().typed().term(), Scope.bind(let.variable(), result));
    }
    return result;
  }

  Term aroundType(Term body) {
    return Terms.unmarked(around(body));
  }

  /** Substitutes the bound values into a type, so that it is valid outside the bindings. */
  Term escape(Term type) {
    Term result = type;
    for (Binding let : Lists.reverse(lets)) {
      result = let.value().into(Scope.bind(let.variable(), result));
    }
    return result;
  }
}
