package dev.opsis.lifting.rules;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.opsis.lifting.rules.Anf.Arm;
import dev.opsis.lifting.rules.Anf.Local;
import dev.opsis.lifting.rules.Anf.Use;
import dev.opsis.lifting.rules.Anf.Var;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a well-typed function body into {@link Anf}, and finds the simple type of each part. */
public final class AnfConversion {
  private final Program program;
  private final Map<Free, Local> locals = new HashMap<>();

  private record Typed(Anf anf, Term type) {}

  public AnfConversion(Program program) {
    this.program = program;
  }

  public Anf normalize(Term body, Use use, Site site) throws NotSimple {
    return tail(body, use, site).anf();
  }

  /** Converts a term to lets that end in a variable, since A-Var alone can coerce the result. */
  private Typed tail(Term term, Use use, Site site) throws NotSimple {
    if (term instanceof At at) {
      return tail(at.term(), use, inside(at, site));
    } else if (term instanceof Let let) {
      Typed value = value(let.value(), Use.PLAIN, site);
      Local local = bind(let.body(), value.type, site);
      Typed body = tail(let.body().open(local.variable()), use, site);
      return new Typed(new Anf.Bind(local, value.anf, body.anf), body.type);
    }
    Operands operands = new Operands(site);
    Var result = operands.name(term, use);
    return operands.around(result, result.local().type());
  }

  private Typed value(Term term, Use use, Site site) throws NotSimple {
    return switch (term.form()) {
      case AT -> value(((At) term).term(), use, inside((At) term, site));
      case FREE, LET -> tail(term, use, site);
      case UNIT, BOOL_LIT, INT_LIT, LONG_LIT, UINT_LIT -> literal(term);
      case GLOBAL -> function((Global) term, site);
      case LAM -> lambda((Lam) term, site);
      case APP -> application((App) term, site);
      case PAIR -> pair((Pair) term, use, site);
      case PROJ -> projection((Proj) term, site);
      case CTOR -> constructor((Ctor) term, site);
      case INJ -> injection((Inj) term, use, site);
      case UNARY -> builtIn((Unary) term, site);
      case BINARY -> operation((Binary) term, site);
      case IF -> conditional((If) term, site);
      case CASE -> sumCase((Case) term, site);
      case MATCH -> match((Match) term, site);
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          OADT_APP,
          BOUND,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          MUX,
          OPAIR,
          PSI_PAIR,
          OINJ,
          OMATCH,
          ARBITRARY,
          CAST ->
          throw new NotSimple(site);
    };
  }

  private static Typed literal(Term literal) {
    Term type = literalType(literal);
    return new Typed(new Anf.Literal(literal, type), type);
  }

  private Typed function(Global global, Site site) throws NotSimple {
    Term type = program.function(global.name()).type();
    return new Typed(new Anf.Fun(global.name(), site), simple(type, site));
  }

  private Typed lambda(Lam lam, Site site) throws NotSimple {
    Local parameter = bind(lam.body(), lam.domain(), site);
    Typed body = tail(lam.body().open(parameter.variable()), Use.PLAIN, site);
    return new Typed(new Anf.Abs(parameter, body.anf), Terms.arrow(parameter.type(), body.type));
  }

  private Typed application(App t, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    Var argument = operands.name(t.argument(), Use.PLAIN);
    Local function = operands.name(t.function(), Use.EXACT).local();
    Term result = ((Pi) function.type()).codomain().body();
    return operands.around(new Anf.Apply(function, argument), result);
  }

  private Typed pair(Pair t, Use use, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    Var left = operands.name(t.left(), use);
    Var right = operands.name(t.right(), use);
    Term type = new Product(left.local().type(), right.local().type());
    return operands.around(new Anf.Couple(left, right), type);
  }

  private Typed projection(Proj t, Site site) throws NotSimple {
    if (t.kind() != PairKind.PUBLIC) {
      throw new NotSimple(site);
    }
    Operands operands = new Operands(site);
    Local pair = operands.name(t.pair(), Use.EXACT).local();
    Product type = (Product) pair.type();
    return operands.around(
        new Anf.Project(t.side(), pair), t.side().pick(type.left(), type.right()));
  }

  private Typed constructor(Ctor t, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    Var argument = operands.name(t.argument(), Use.FIELD);
    Term type = new DataType(t.constructor().owner());
    return operands.around(new Anf.Construct(t.constructor(), argument, site), type);
  }

  private Typed injection(Inj t, Use use, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    Term type = simple(t.type(), site);
    return operands.around(new Anf.Inject(t.side(), operands.name(t.payload(), use)), type);
  }

  private Typed builtIn(Unary t, Site site) throws NotSimple {
    if (t.op().twin().isEmpty()) {
      throw new NotSimple(site);
    }
    Operands operands = new Operands(site);
    Local operand = operands.name(t.operand(), Use.EXACT).local();
    return operands.around(new Anf.BuiltIn(t.op(), operand, site), t.op().result());
  }

  private Typed operation(Binary t, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    Term type = simple(t.type(), site);
    Use operand = type instanceof Base ? Use.PLAIN : Use.COMPARAND;
    Var left = operands.name(t.left(), operand);
    Var right = operands.name(t.right(), operand);
    return operands.around(new Anf.Operate(t.op(), left, right, site), t.op().result(type));
  }

  private Typed conditional(If t, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    Local condition = operands.name(t.condition(), Use.EXACT).local();
    Typed onTrue = tail(t.onTrue(), Use.PLAIN, site);
    Typed onFalse = tail(t.onFalse(), Use.PLAIN, site);
    return operands.around(new Anf.Ite(condition, onTrue.anf, onFalse.anf, site), onTrue.type);
  }

  private Typed sumCase(Case t, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    List<Arm> arms = new ArrayList<>();
    Local scrutinee = operands.name(t.scrutinee(), Use.EXACT).local();
    arm(t.onLeft(), ((Sum) scrutinee.type()).left(), site, arms);
    Term type = arm(t.onRight(), ((Sum) scrutinee.type()).right(), site, arms);
    return operands.around(new Anf.Branch(scrutinee, arms.get(0), arms.get(1)), type);
  }

  private Typed match(Match match, Site site) throws NotSimple {
    Operands operands = new Operands(site);
    List<Arm> arms = new ArrayList<>();
    Var scrutinee = operands.name(match.scrutinee(), Use.PLAIN);
    Term type = Base.UNIT;
    for (Constructor constructor : match.constructors()) {
      type = arm(match.arms().get(constructor.index()), constructor.argumentType(), site, arms);
    }
    return operands.around(new Anf.Eliminate(scrutinee, match.constructors(), arms, site), type);
  }

  /** Adds the arm to {@code arms} and returns its type. */
  private Term arm(Scope scope, Term bound, Site site, List<Arm> arms) throws NotSimple {
    Local binder = bind(scope, bound, site);
    Typed body = tail(scope.open(binder.variable()), Use.PLAIN, site);
    arms.add(new Arm(binder, body.anf));
    return body.type;
  }

  private Local bind(Scope scope, Term type, Site site) throws NotSimple {
    Local local = new Local(Free.fresh(scope.name()), simple(type, site), false);
    locals.put(local.variable(), local);
    return local;
  }

  private static Term simple(Term marked, Site site) throws NotSimple {
    Term type = Former.isSimple(marked) ? marked : Terms.unmarked(marked);
    if (!Former.isSimple(type)) {
      throw new NotSimple(site);
    }
    return type;
  }

  static Term literalType(Term term) {
    if (term instanceof IntLit) {
      return Base.INT;
    } else if (term instanceof LongLit) {
      return Base.LONG;
    } else if (term instanceof UIntLit) {
      return Base.UINT;
    } else if (term instanceof BoolLit) {
      return Base.BOOL;
    }
    checkArgument(term instanceof Unit, "not a literal: %s", term);
    return Base.UNIT;
  }

  private static Site inside(At at, Site outer) {
    return new Site(outer.function(), at.start(), at.end());
  }

  /** The temporaries of one operation, in the order that they are evaluated. */
  private final class Operands {
    private final List<Arm> bindings = new ArrayList<>();
    private final Site site;

    Operands(Site site) {
      this.site = site;
    }

    Var name(Term operand, Use use) throws NotSimple {
      Term term = operand;
      Site here = site;
      while (term instanceof At at) {
        here = inside(at, here);
        term = at.term();
      }
      if (term instanceof Free free) {
        return new Var(requireNonNull(locals.get(free)), use, here);
      }
      Typed value = value(term, use == Use.EXACT ? Use.PLAIN : use, here);
      Local temporary = new Local(Free.fresh("t"), value.type, true);
      bindings.add(new Arm(temporary, value.anf));
      boolean coercedInside =
          term instanceof Lam || term instanceof Pair || term instanceof Inj || term instanceof Let;
      return new Var(temporary, coercedInside ? Use.EXACT : use, here);
    }

    Typed around(Anf operation, Term type) {
      Anf anf = operation;
      for (Arm binding : Lists.reverse(bindings)) {
        anf = new Anf.Bind(binding.binder(), binding.body(), anf);
      }
      return new Typed(anf, type);
    }
  }
}
