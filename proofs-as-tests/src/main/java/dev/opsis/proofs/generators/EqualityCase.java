package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.CaseSizes;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two open types, or two open terms that a type could hold.
 *
 * @param variables the context Γ, with variables of one type side by side
 * @param sort {@link Base#STAR} for types, and otherwise the type of both terms
 * @param fallacies more pairs over the same variables, each a fallacy with nothing around it
 */
public record EqualityCase(
    Library library,
    Map<Free, Term> variables,
    Term sort,
    Term left,
    Term right,
    List<EqualityCase> fallacies,
    long seed) {
  /** A faulty checker may believe just one row of the table, and a row costs little to ask. */
  private static final int BARE_FALLACIES = 3;

  private static final Term PAIR = new Product(Base.UINT, Base.UINT);
  private static final Term SUM = new Sum(Base.UINT, Base.UINT);
  private static final Term FUNCTION = Terms.arrow(Base.UINT, Base.UINT);

  /** The right side is the left after rewrites that the language promises to see through. */
  public static EqualityCase equal(Choices choices) {
    return of(choices, false);
  }

  /** Like {@link #equal}, but some of the rewrites only look valid. */
  public static EqualityCase nearlyEqual(Choices choices) {
    return of(choices, true);
  }

  /** The library as a calculus has it, with the functions that the case may call. */
  public Program program(Program structures) {
    return structures.with(Equations.table().functions());
  }

  /** {@code body} as a function of the variables. */
  public Term closed(Term body) {
    Term closed = body;
    for (Map.Entry<Free, Term> variable : variables.entrySet()) {
      closed = new Lam(variable.getValue(), Scope.bind(variable.getKey(), closed));
    }
    return closed;
  }

  @Override
  public String toString() {
    String context =
        variables.entrySet().stream()
            .filter(variable -> Terms.any(new Pair(left, right), variable.getKey()::equals))
            .map(variable -> variable.getKey().name() + " : " + Printer.plain(variable.getValue()))
            .collect(Collectors.joining(", "));
    return "%s\n%s ⊢\n%s\nand\n%s"
        .formatted(library, context, Printer.plain(left), Printer.plain(right));
  }

  private static EqualityCase of(Choices choices, boolean fallacies) {
    Library library = Library.generate(choices);
    Rewrites rewrites = new Rewrites(choices, library, fallacies);
    Term data = choices.pick(library.types());
    String oadt = "~" + ((DataType) data).name() + "_depth";
    List<Term> rare =
        List.of(
            data,
            PAIR,
            FUNCTION,
            Base.UNIT,
            Base.OINT,
            Base.OBOOL,
            new OProduct(Base.OINT, Base.OINT),
            new OSum(Base.OINT, Base.OINT),
            new Psi(oadt),
            SUM);
    Term sort =
        choices.pick(
            List.of(
                Base.UINT,
                Base.UINT,
                Base.BOOL,
                Base.BOOL,
                Base.BOOL,
                choices.pick(List.of(Base.INT, Base.INT, Base.LONG)),
                Base.STAR,
                Base.STAR,
                Base.STAR,
                choices.pick(rare),
                choices.pick(rare),
                choices.pick(rare)));
    Map<Free, Term> variables = new LinkedHashMap<>();
    BiConsumer<String, Term> declare =
        (names, type) ->
            names
                .chars()
                .forEach(name -> variables.put(Free.fresh(Character.toString(name)), type));
    declare.accept("abc", Base.UINT);
    declare.accept("ij", Base.INT);
    declare.accept("mn", Base.LONG);
    declare.accept("pq", Base.BOOL);
    declare.accept("st", SUM);
    declare.accept("vw", rare.contains(sort) ? sort : choices.pick(rare));
    declare.accept("u", choices.pick(rare));
    Context context = Context.EMPTY;
    List<Definition.Fn> callable = new ArrayList<>(Equations.table().functions());
    Stream.of(Method.JOIN, Method.LEQ, Method.VIEW)
        .forEach(method -> callable.add(library.program().function(method.of(oadt).name())));
    for (Definition.Fn fn : List.of(choices.pick(callable), choices.pick(callable))) {
      context = context.with(new Global(fn.name()), fn.type());
    }
    for (Map.Entry<Free, Term> variable : variables.entrySet()) {
      context = context.with(variable.getKey(), variable.getValue());
    }
    int size = CaseSizes.next(choices);
    Term forked =
        sort == Base.STAR
            ? rewrites.anyType(context, size / 3)
            : size > 2 && choices.oneIn(2)
                ? rewrites.term(context, sort, size)
                : rewrites.rewritten(context, sort, size / 2, true);
    long seed = choices.seed();
    List<EqualityCase> bare = new ArrayList<>();
    for (int i = 0; fallacies && i < BARE_FALLACIES; i++) {
      Equations.Equation row =
          choices.pick(Equations.table().rows().stream().filter(each -> !each.holds()).toList());
      Pair sides =
          row.at(
              type ->
                  choices.pick(
                      variables.keySet().stream()
                          .filter(x -> type.equals(variables.get(x)))
                          .toList()));
      bare.add(
          new EqualityCase(
              library, variables, row.type(), sides.left(), sides.right(), List.of(), seed));
    }
    return new EqualityCase(
        library, variables, sort, Forks.usual(forked), Forks.other(forked), bare, seed);
  }
}
