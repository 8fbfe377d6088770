package dev.opsis.typing.elab;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.TypeExpr;
import dev.opsis.typing.Kind;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.PrivacyProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Elaborates types, and checks their kinds. */
record Types(Checker checker) {
  private static final Scope TYPE_MOTIVE = Scope.constant(Base.STAR);

  Definition.Data data(Declaration.Data data) {
    String name = data.name().text();
    LocalScope env = LocalScope.of(name, LocalScope.Surroundings.TYPE);
    List<Constructor> constructors = new ArrayList<>();
    for (Declaration.Variant variant : data.variants()) {
      List<Term> fields =
          variant.fields().stream()
              .map(field -> publicType(env, field, "a field of a data type"))
              .toList();
      constructors.add(new Constructor(variant.name().text(), name, constructors.size(), fields));
    }
    return new Definition.Data(name, constructors, data.span().line());
  }

  Term alias(Declaration.Alias alias) {
    if (alias.cell().isPresent()) {
      return CellOutlines.declared(alias, alias.cell().get()).base();
    }
    return of(LocalScope.of(alias.name().text(), LocalScope.Surroundings.TYPE), alias.type());
  }

  Term viewType(Declaration.Obliv obliv) {
    return publicType(
        LocalScope.of(obliv.name().text(), LocalScope.Surroundings.TYPE), obliv.view(), "a view");
  }

  Definition.Obliv oadt(Declaration.Obliv obliv) {
    String name = obliv.name().text();
    Term view = checker.globals().viewType(name, obliv.name().span());
    Free k = checker.locals().assume(obliv.binder().text(), view);
    Term body =
        oblivious(
            LocalScope.of(name, LocalScope.Surroundings.TYPE).with(k),
            obliv.body(),
            "the body of an obliv definition");
    return new Definition.Obliv(name, view, Scope.bind(k, body), obliv.span().line());
  }

  Term of(LocalScope outer, TypeExpr type) {
    LocalScope env = outer.inType();
    return switch (type.form()) {
      case NAMED -> named(env, (TypeExpr.Named) type);
      case PSI -> psi((TypeExpr.Psi) type);
      case OADT -> atView(env, (TypeExpr.Oadt) type);
      case ARROW -> arrow(env, (TypeExpr.Arrow) type);
      case SUM -> sum(env, (TypeExpr.Sum) type);
      case PRODUCT -> product(env, (TypeExpr.Product) type);
      case IF -> conditional(env, (TypeExpr.If) type);
      case LET -> let(env, (TypeExpr.Let) type);
      case MATCH -> match(env, (TypeExpr.Match) type);
    };
  }

  Term oblivious(LocalScope env, TypeExpr type, String role) {
    return requireOblivious(of(env, type), role, type.span());
  }

  static Term requireOblivious(Term type, String role, Span span) {
    if (!Kind.of(type).fits(Kind.OBLIVIOUS)) {
      throw new PrivacyProblem.NotOblivious(role, type).at(span);
    }
    return type;
  }

  private Term psi(TypeExpr.Psi t) {
    Declarations.require(
        NameProblem.Sort.OADT, checker.globals().names().oadts(), t.oadt(), t.span());
    return new Psi(t.oadt());
  }

  private Term atView(LocalScope env, TypeExpr.Oadt t) {
    Term view = checker.globals().viewType(t.oadt().text(), t.oadt().span());
    return new OadtApp(t.oadt().text(), Terms.unmarked(checker.check(env, t.view(), view)));
  }

  private Term arrow(LocalScope env, TypeExpr.Arrow t) {
    Term domain = of(env, t.domain());
    Free x = checker.locals().assume(t.binder(), domain);
    return new Pi(domain, Scope.bind(x, of(env.with(x), t.codomain())));
  }

  private Term sum(LocalScope env, TypeExpr.Sum t) {
    return t.oblivious()
        ? new OSum(
            oblivious(env, t.left(), "a side of ~+"), oblivious(env, t.right(), "a side of ~+"))
        : new Sum(of(env, t.left()), of(env, t.right()));
  }

  private Term product(LocalScope env, TypeExpr.Product t) {
    return t.oblivious()
        ? new OProduct(
            oblivious(env, t.left(), "a side of ~*"), oblivious(env, t.right(), "a side of ~*"))
        : new Product(of(env, t.left()), of(env, t.right()));
  }

  private Term conditional(LocalScope env, TypeExpr.If t) {
    return new If(
        Terms.unmarked(checker.check(env, t.condition(), Base.BOOL)),
        TYPE_MOTIVE,
        branch(env, t.onTrue()),
        branch(env, t.onFalse()));
  }

  private Term let(LocalScope env, TypeExpr.Let t) {
    return bound(checker.patterns().let(env, t.pattern(), t.value()), t.body());
  }

  private Term match(LocalScope env, TypeExpr.Match match) {
    if (!DecisionTree.isFlat(match.arms())) {
      return of(env, DecisionTree.of(checker, env, match));
    }
    TypedTerm scrutinee = checker.infer(env, match.scrutinee());
    CaseSplit.ByName cases = CaseSplit.of(checker, scrutinee.type(), match.scrutinee().span());
    List<Scope> arms = new ArrayList<>();
    for (CaseSplit.OpenArm<TypeExpr> arm : cases.open(checker, env, match.arms(), match.span())) {
      arms.add(Scope.bind(arm.payload(), bound(arm.bindings(), arm.body())));
    }
    return cases.build(scrutinee.bare(), TYPE_MOTIVE, arms);
  }

  private Term bound(Bindings bindings, TypeExpr body) {
    return bindings.aroundType(branch(bindings.env(), body));
  }

  private Term branch(LocalScope env, TypeExpr type) {
    return oblivious(env, type, "a branch of a computed type");
  }

  private Term publicType(LocalScope env, TypeExpr type, String role) {
    Term elaborated = of(env, type);
    if (!Kind.of(elaborated).fits(Kind.PUBLIC)) {
      throw new PrivacyProblem.NotPublic(role, elaborated).at(type.span());
    }
    return elaborated;
  }

  /** {@code long} is not reserved, so a program's own type of that name wins. */
  private Term named(LocalScope env, TypeExpr.Named type) {
    Declarations names = checker.globals().names();
    if (checker.hides(names.oadts(), names::oadt, type.name(), type.span())) {
      throw new TypeProblem.MissingView(type.name()).at(type.span());
    }
    for (Base base : Base.values()) {
      if (base.symbol().equals(type.name())
          && !checker.hides(names.dataTypes(), names::type, type.name(), type.span())) {
        if (base == Base.ALPHA && !env.inMatchInstance()) {
          throw new NameProblem.StrayAlpha().at(type.span());
        }
        return base;
      }
    }
    String hidden = type.name().substring(1);
    return type.name().startsWith("~") && names.dataTypes().contains(hidden)
        ? twin(checker.globals().namedType(hidden, type.span()), type.span())
        : checker.globals().namedType(type.name(), type.span());
  }

  /** {@code ~item} is the secret form of what a type parameter or a cell type stands for. */
  private static Term twin(Term type, Span span) {
    return Arrays.stream(Base.values())
        .filter(base -> base.isSecret() && base.erased() == type)
        .findFirst()
        .orElseThrow(() -> new TypeProblem.NoSecretForm(type).at(span));
  }
}
