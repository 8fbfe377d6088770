package dev.opsis.typing.elab;

import static dev.opsis.semantics.CellTypes.PLAIN;

import dev.opsis.semantics.CellType;
import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.TypeExpr;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Finds where a checked program wrote its cell types, which elaboration has replaced by numbers.
 */
final class CellOutlines {
  private final Globals globals;
  private final Declarations names;
  private final Map<String, Term> aliases = new HashMap<>();

  private CellOutlines(Globals globals) {
    this.globals = globals;
    this.names = globals.names();
  }

  /** The type that {@code data name = %cell kind places} declares. */
  static CellType declared(Declaration.Alias alias, Declaration.Notation notation) {
    String name = alias.name().text();
    String places = notation.places().orElse("");
    String kind = notation.kind().text();
    if (kind.equals("decimal")
        && places.matches("\\d\\d?")
        && Integer.parseInt(places) <= CellType.MAX_PLACES) {
      return new CellType(name, CellType.Kind.DECIMAL, Integer.parseInt(places));
    } else if (places.isEmpty() && (kind.equals("date") || kind.equals("text"))) {
      return new CellType(name, kind.equals("date") ? CellType.Kind.DATE : CellType.Kind.TEXT, 0);
    }
    throw new TypeProblem.UnknownCell().at(notation.kind().span().to(alias.span()));
  }

  static CellTypes of(Globals globals) {
    Map<String, CellType> declared = new HashMap<>();
    for (Declaration each : globals.names().declarations()) {
      if (each instanceof Declaration.Alias alias) {
        alias.cell().ifPresent(cell -> declared.put(alias.name().text(), declared(alias, cell)));
      }
    }
    return declared.isEmpty() ? CellTypes.NONE : new CellOutlines(globals).table(declared);
  }

  private CellTypes table(Map<String, CellType> declared) {
    Map<String, List<Term>> constructors = new HashMap<>();
    Map<String, List<Term>> parameters = new HashMap<>();
    Map<String, List<Term>> views = new HashMap<>();
    Map<String, Term> results = new HashMap<>();
    for (Declaration each : names.declarations()) {
      String name = each.name().text();
      if (each instanceof Declaration.Data data) {
        for (Declaration.Variant variant : data.variants()) {
          List<Term> fields = variant.fields().stream().map(this::outline).toList();
          keep(constructors, variant.name().text(), fields);
        }
      } else if (each instanceof Declaration.Fn fn) {
        List<Term> signature = signature(fn, new HashSet<>());
        keep(parameters, name, signature.subList(0, signature.size() - 1));
        keep(views, name, views(globals.signature(name, fn.span())));
        results.put(name, signature.get(signature.size() - 1));
      }
    }
    results.values().removeIf(outline -> outline == PLAIN);
    return new CellTypes(declared, constructors, parameters, views, results);
  }

  private static void keep(Map<String, List<Term>> table, String name, List<Term> outlines) {
    if (outlines.stream().anyMatch(outline -> outline != PLAIN)) {
      table.put(name, List.copyOf(outlines));
    }
  }

  /**
   * The parameters and then the result. A function that is only {@code %lift f} or {@code f} reads
   * and prints as {@code f} does, wherever its own type does not say.
   */
  private List<Term> signature(Declaration.Fn fn, Set<String> seen) {
    List<Term> own = new ArrayList<>();
    TypeExpr rest = unfolded(fn.type());
    for (; rest instanceof TypeExpr.Arrow arrow; rest = unfolded(arrow.codomain())) {
      own.add(outline(arrow.domain()));
    }
    own.add(outline(rest));
    String source =
        fn.body() instanceof Expr.Lift lift
            ? lift.function().text()
            : fn.body() instanceof Expr.Identifier other ? other.name() : "";
    if (names.functions().contains(source) && seen.add(source)) {
      List<Term> inherited = signature(names.function(source), seen);
      for (int i = 0; i < own.size() && own.size() == inherited.size(); i++) {
        own.set(i, merged(own.get(i), inherited.get(i)));
      }
    }
    return own;
  }

  private static Term merged(Term own, Term inherited) {
    if (!(own instanceof Product || own instanceof Sum)) {
      return own == PLAIN ? inherited : own;
    }
    return both(
        merged(CellTypes.side(own, Side.LEFT), CellTypes.side(inherited, Side.LEFT)),
        merged(CellTypes.side(own, Side.RIGHT), CellTypes.side(inherited, Side.RIGHT)),
        own instanceof Sum ? Sum::new : Product::new);
  }

  private Term outline(TypeExpr type) {
    return switch (type.form()) {
      case NAMED -> alias(type).map(this::outline).orElse(PLAIN);
      case SUM -> {
        TypeExpr.Sum sum = (TypeExpr.Sum) type;
        yield both(outline(sum.left()), outline(sum.right()), Sum::new);
      }
      case PRODUCT -> {
        TypeExpr.Product pair = (TypeExpr.Product) type;
        yield both(outline(pair.left()), outline(pair.right()), Product::new);
      }
      // An OADT hides a data type, whose constructors have their own outlines.
      case PSI, OADT, ARROW, IF, MATCH, LET -> PLAIN;
    };
  }

  private Term outline(Declaration.Alias alias) {
    String name = alias.name().text();
    Term outline = aliases.get(name);
    if (outline == null) {
      outline = alias.cell().isPresent() ? new DataType(name) : outline(alias.type());
      aliases.put(name, outline);
    }
    return outline;
  }

  /** The type parameter or cell type that is named, with or without a {@code ~}. */
  private Optional<Declaration.Alias> alias(TypeExpr type) {
    String name = type instanceof TypeExpr.Named named ? named.name().replace("~", "") : "";
    return names.dataTypes().contains(name) && names.type(name) instanceof Declaration.Alias alias
        ? Optional.of(alias)
        : Optional.empty();
  }

  private TypeExpr unfolded(TypeExpr type) {
    return alias(type).filter(a -> a.cell().isEmpty()).map(a -> unfolded(a.type())).orElse(type);
  }

  private List<Term> views(Term signature) {
    List<Term> views = new ArrayList<>();
    for (Term rest = signature; rest instanceof Pi pi; rest = pi.codomain().body()) {
      views.add(view(pi.domain()).map(View::outline).orElse(PLAIN));
    }
    return views;
  }

  private record View(Term type, Term outline) {}

  /** Two Ψ-types take a pair or a sum of views, except that equal ones in a sum share theirs. */
  private Optional<View> view(Term parameter) {
    if (parameter instanceof Psi psi) {
      Declaration.Obliv oadt = names.oadt(psi.oadt());
      return Optional.of(new View(globals.viewType(psi.oadt(), oadt.span()), outline(oadt.view())));
    }
    if (!(parameter instanceof Product || parameter instanceof Sum)) {
      return Optional.empty();
    }
    Optional<View> left = view(CellTypes.side(parameter, Side.LEFT));
    Optional<View> right = view(CellTypes.side(parameter, Side.RIGHT));
    if (left.isEmpty()
        || right.isEmpty()
        || (parameter instanceof Sum && left.get().type().equals(right.get().type()))) {
      return left.or(() -> right);
    }
    BinaryOperator<Term> former = parameter instanceof Sum ? Sum::new : Product::new;
    return Optional.of(
        new View(
            former.apply(left.get().type(), right.get().type()),
            both(left.get().outline(), right.get().outline(), former)));
  }

  private static Term both(Term left, Term right, BinaryOperator<Term> former) {
    return left == PLAIN && right == PLAIN ? PLAIN : former.apply(left, right);
  }
}
