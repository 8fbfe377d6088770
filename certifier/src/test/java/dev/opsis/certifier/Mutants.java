package dev.opsis.certifier;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.prover.Prover;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.lifting.Compilation;
import dev.opsis.lifting.Derivation;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Source;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/** Derived structures for random data types, with one subterm of one instance changed. */
record Mutants(Compilation original, int bound) {

  /** A structure whose data type has fields of type {@code payload}, and the bound to try it at. */
  static Mutants derive(SplittableRandom random, String payload) {
    List<String> cells = List.of("P t", "t P", "P P t", "t P t", "t");
    String first = cells.get(random.nextInt(4));
    String second = random.nextBoolean() ? "" : " | B " + cells.get(random.nextInt(cells.size()));
    String data =
        ("data t = Z" + (random.nextBoolean() ? " P" : "") + " | A " + first + second + "\n")
            .replace("P", payload);
    Derivation.View view = random.nextBoolean() ? Derivation.View.DEPTH : Derivation.View.SHAPE;
    String text = data + Derivation.of(Source.of("a.tp", data), "t", view);
    boolean isNarrow = second.isEmpty() && first.length() == 3;
    return new Mutants(Compilation.of(Source.of("a.tp", text)), isNarrow ? 2 : 1);
  }

  /** A place in an instance: the position of a subterm in the order of {@link Terms#rewrite}. */
  record Site(Definition.Fn fn, int index) {}

  /** A random place at which the change is well-typed and changes something. */
  Optional<Site> site(SplittableRandom random, UnaryOperator<Term> change) {
    List<Definition.Fn> instances = List.copyOf(original.program().functions());
    for (int attempt = 0; attempt < 500; attempt++) {
      Definition.Fn fn = instances.get(random.nextInt(instances.size()));
      List<Term> subterms = new ArrayList<>();
      Terms.forEach(fn.body(), subterms::add);
      Site site = new Site(fn, random.nextInt(subterms.size()));
      Program program = at(site, change);
      if (!program.function(fn.name()).equals(fn) && isWellTyped(program, fn.name())) {
        return Optional.of(site);
      }
    }
    return Optional.empty();
  }

  Program at(Site site, UnaryOperator<Term> change) {
    AtomicInteger next = new AtomicInteger();
    Definition.Fn fn = site.fn();
    Term body =
        Terms.rewrite(
            fn.body(), term -> next.getAndIncrement() == site.index() ? change.apply(term) : term);
    return original
        .program()
        .with(List.of(new Definition.Fn(fn.name(), fn.type(), body, fn.leaky(), fn.line())));
  }

  /** The axioms, which are the same for every mutant. */
  List<Duty> axioms() {
    return Libraries.duties(original).stream().filter(duty -> !duty.laws().isEmpty()).toList();
  }

  Prover.Result prove(Program program, Duty duty) {
    return new Examiner(new Interpreter(program), List.of(), Settings.DEFAULT.withBound(bound))
        .prove(duty);
  }

  /** Whether any case within the bound fails on the interpreter, with 0 and 1 for the integers. */
  boolean enumerationRefutes(Program program, Duty duty) {
    return enumerationRefutes(program, duty, bound);
  }

  static boolean enumerationRefutes(Program program, Duty duty, int bound) {
    Domain domain = new Domain(Survey.of(program), 10_000);
    for (Optional<RecordedChoices> next = Optional.of(RecordedChoices.first(bound));
        next.isPresent();
        next = next.get().next()) {
      TestCase trial =
          new TestCase(domain, next.get(), new Evaluator(new Interpreter(program), 50_000));
      if (Reached.judge(() -> duty.claim().check(trial)) instanceof Judgment.Fails) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWellTyped(Program program, String function) {
    try {
      new Kernel(program).check(program.function(function));
      return true;
    } catch (IllTypedException e) {
      return false;
    }
  }
}
