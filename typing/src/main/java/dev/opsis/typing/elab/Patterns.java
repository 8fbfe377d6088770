package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Bracket;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.typing.internal.problem.MatchProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.Optional;

/** Elaborates patterns into {@code let}s of projections. */
record Patterns(Checker checker) {

  /** {@code let pattern = value} */
  Bindings let(LocalScope env, Pattern pattern, Expr value) {
    Bindings bindings = new Bindings(env);
    bind(bindings, pattern, checker.operand(env, value, annotation(env, pattern).orElse(null)));
    return bindings;
  }

  /** The variable that a function or an arm binds for {@code pattern}. */
  Free parameter(Pattern pattern, Term type) {
    return checker.locals().assume(name(pattern), type);
  }

  /** Takes apart a variable of the given type, which was made for this pattern. */
  void destructure(Bindings bindings, Pattern pattern, Free variable, Term type) {
    if (pattern instanceof Pattern.Typed typed) {
      Term declared = checker.types().of(bindings.env(), typed.type());
      if (!checker.equal(declared, type, typed.span())) {
        throw new TypeProblem.Mismatch(type, declared).at(typed.type().span());
      }
      destructure(bindings, typed.pattern(), variable, declared);
    } else if (pattern instanceof Pattern.Tuple tuple) {
      split(bindings, tuple, variable, type);
    } else if (!(pattern instanceof Pattern.Binder binder)) {
      throw new MatchProblem.MayNotMatch().at(pattern.span());
    } else if (!isWildcard(binder)) {
      bindings.show(variable);
    }
  }

  /** Binds a pattern to a projection, and returns a term that stands for it. */
  Term component(Bindings bindings, Pattern pattern, Term projection, Term type) {
    if (isWildcard(pattern)) {
      return projection;
    }
    return bind(
        bindings,
        pattern,
        new Checker.Operand(new TypedTerm(projection, type), false, pattern.span()));
  }

  /** The type that a pattern declares, if its annotations cover it. */
  Optional<Term> annotation(LocalScope env, Pattern pattern) {
    if (pattern instanceof Pattern.Typed typed) {
      return Optional.of(checker.types().of(env, typed.type()));
    } else if (pattern instanceof Pattern.Tuple tuple
        && tuple.bracket() == Bracket.PUBLIC
        && isCovered(tuple)) {
      return Optional.of(
          new Product(
              annotation(env, tuple.left()).orElseThrow(),
              annotation(env, tuple.right()).orElseThrow()));
    }
    return Optional.empty();
  }

  static boolean isWildcard(Pattern pattern) {
    return pattern instanceof Pattern.Binder binder && isWildcard(binder);
  }

  private static boolean isWildcard(Pattern.Binder binder) {
    return binder.name().equals("_");
  }

  private static boolean isCovered(Pattern pattern) {
    return pattern instanceof Pattern.Typed
        || (pattern instanceof Pattern.Tuple tuple
            && tuple.bracket() == Bracket.PUBLIC
            && isCovered(tuple.left())
            && isCovered(tuple.right()));
  }

  private Free bind(Bindings bindings, Pattern pattern, Checker.Operand value) {
    Term type = value.typed().type();
    Free variable =
        value.leaky()
            ? parameter(pattern, type)
            : checker.locals().define(name(pattern), type, value.typed().bare());
    bindings.add(variable, value);
    destructure(bindings, pattern, variable, type);
    return variable;
  }

  private void split(Bindings bindings, Pattern.Tuple tuple, Free pair, Term type) {
    Span span = tuple.span();
    switch (tuple.bracket()) {
      case PUBLIC -> {
        Product product = checker.usedAs(Product.class, "a pair", type, span);
        component(bindings, tuple.left(), Terms.first(PairKind.PUBLIC, pair), product.left());
        component(bindings, tuple.right(), Terms.second(PairKind.PUBLIC, pair), product.right());
      }
      case OBLIVIOUS -> {
        OProduct product = checker.usedAs(OProduct.class, "an oblivious pair", type, span);
        component(bindings, tuple.left(), Terms.first(PairKind.OBLIVIOUS, pair), product.left());
        component(bindings, tuple.right(), Terms.second(PairKind.OBLIVIOUS, pair), product.right());
      }
      case PSI -> {
        String oadt = checker.usedAs(Psi.class, "a Ψ-pair", type, span).oadt();
        Term view =
            component(
                bindings,
                tuple.left(),
                Terms.first(PairKind.PSI, pair),
                checker.globals().viewType(oadt, span));
        component(
            bindings, tuple.right(), Terms.second(PairKind.PSI, pair), new OadtApp(oadt, view));
      }
    }
  }

  /**
   * The name for the variable that a pattern binds. A tuple pattern gets "p", which is never put in
   * scope.
   */
  private static String name(Pattern pattern) {
    if (pattern instanceof Pattern.Typed typed) {
      return name(typed.pattern());
    }
    return pattern instanceof Pattern.Binder binder ? binder.name() : "p";
  }
}
