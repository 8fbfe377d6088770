package dev.opsis.proofs.runtime;

import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.runtime.Argument;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Draws arguments at random views: it draws an oblivious value, and reveals it on the interpreter.
 */
final class RandomArguments {
  private static final long FUEL = 100_000;

  private final Program program;
  private final Domain domain;

  RandomArguments(Program program) {
    this.program = program;
    domain = new Domain(Survey.of(program), 2_000);
  }

  /**
   * Empty when this seed gives a view that is too large, a call that takes the interpreter too
   * long, or an arbitrary result, as when a reshape shrinks a view.
   *
   * @param source the public function that {@code function} is lifted from, if it is
   */
  Optional<List<Argument>> draw(String function, Optional<String> source, long seed, int size) {
    Evaluator evaluator = new Evaluator(new Interpreter(program), FUEL);
    Generators generators =
        new Generators(
            domain, RecordedChoices.random(seed, size), evaluator, PaddingChoice.Uniform.ZEROS);
    List<Argument> arguments = new ArrayList<>();
    Term call = new Global(source.orElse(function));
    Term type = program.function(function).type();
    try {
      while (type instanceof Pi pi) {
        // A natural number is usually a count of something, so it stays small.
        boolean counts = pi.domain() == Base.UINT || !pi.codomain().isConstant();
        Term value = counts ? generators.index(pi.domain()) : generators.value(pi.domain());
        Argument argument =
            Argument.of(evaluator.value(reveal(pi.domain(), value), PaddingChoice.Uniform.ZEROS));
        arguments.add(view(pi.domain(), value).map(argument::at).orElse(argument));
        call = new App(call, source.isPresent() ? argument.value().orElseThrow() : value);
        type = pi.codomain().open(value);
      }
      Set<Term> answers = new HashSet<>();
      for (PaddingChoice padding : PaddingChoice.Uniform.values()) {
        Term result = evaluator.value(call, padding);
        answers.add(source.isPresent() ? result : evaluator.value(reveal(type, result), padding));
      }
      return answers.size() == 1 ? Optional.of(arguments) : Optional.empty();
    } catch (Reached e) {
      return Optional.empty();
    }
  }

  private Term reveal(Term type, Term value) {
    if (type instanceof OadtApp t) {
      return Terms.apply(Method.RETRACTION.of(t.oadt()), t.view(), value);
    } else if (value instanceof PsiPair t) {
      return reveal(new OadtApp(t.oadt(), t.view()), t.payload());
    } else if (type instanceof Product || type instanceof OProduct) {
      List<Term> types = Terms.subterms(type);
      List<Term> parts = Terms.subterms(value);
      return new Pair(reveal(types.get(0), parts.get(0)), reveal(types.get(1), parts.get(1)));
    } else if (type instanceof Sum t && value instanceof Inj inj) {
      Term payload = reveal(inj.side().pick(t.left(), t.right()), inj.payload());
      return new Inj(inj.side(), program.structures().erase(t).orElse(t), payload);
    } else if (type instanceof OSum t && value instanceof BoxedInj inj) {
      return new Inj(inj.side(), t, reveal(inj.side().pick(t.left(), t.right()), inj.payload()));
    } else if (value instanceof BoxedInt || value instanceof BoxedLong) {
      return Primitives.unbox(value);
    }
    return value instanceof BoxedBool boxed ? new BoolLit(boxed.value()) : value;
  }

  /** The views in a value. Within a sum, {@code #view} is left to find them. */
  private static Optional<Term> view(Term type, Term value) {
    if (type instanceof Product t && value instanceof Pair pair) {
      Optional<Term> left = view(t.left(), pair.left());
      Optional<Term> right = view(t.right(), pair.right());
      return left.isPresent() && right.isPresent()
          ? Optional.of(new Pair(left.get(), right.get()))
          : left.or(() -> right);
    }
    return value instanceof PsiPair pair ? Optional.of(pair.view()) : Optional.empty();
  }
}
