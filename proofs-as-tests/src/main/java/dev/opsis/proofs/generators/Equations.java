package dev.opsis.proofs.generators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The table in {@code equations.txt}, and the recursive functions that it mentions. */
record Equations(List<Definition.Fn> functions, List<Equation> rows) {
  private static final String FUNCTIONS =
      """
      fn twice : uint -> uint = \\n => if n = 0 then 0 else twice (n - 1) + 2
      fn same : uint -> uint = \\n => if n = 0 then 0 else same (n - 1) + 1
      """;
  private static final String ROW =
      "fn row%d : uint -> uint -> uint -> int -> int -> int -> long -> long -> bool -> bool -> (uint + uint) -> (uint + uint) -> %s * %s"
          + " = \\a b c i j k m n p q s t => (%s, %s)\n";
  private static final Supplier<Equations> TABLE = Suppliers.memoize(Equations::read);

  /**
   * One line of the table.
   *
   * @param large whether it has a {@code uint} that no recursion could count down from
   * @param sides a function from its variables to both its sides
   */
  record Equation(String text, Term type, boolean holds, boolean large, Term sides) {
    /** Both sides, with {@code argument} giving a term of each type that a variable has. */
    Pair at(UnaryOperator<Term> argument) {
      Term rest = sides;
      while (rest instanceof Lam lam) {
        Free x = Free.fresh("x");
        Term body = lam.body().open(x);
        rest = Terms.any(body, x::equals) ? lam.body().open(argument.apply(lam.domain())) : body;
      }
      return (Pair) rest;
    }
  }

  static Equations table() {
    return TABLE.get();
  }

  /** The laws, or the fallacies, whose sides have this type. Large ones fit only at the root. */
  List<Equation> at(Term type, boolean holds, boolean atRoot) {
    return rows.stream()
        .filter(row -> row.holds == holds && row.type.equals(type) && (atRoot || !row.large))
        .toList();
  }

  private static Equations read() {
    List<String> equations = new ArrayList<>();
    StringBuilder source = new StringBuilder(FUNCTIONS);
    String type = "";
    for (String line : lines()) {
      if (line.startsWith("[")) {
        type = line.substring(1, line.length() - 1);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] sides = line.split(" =/?= ", 2);
        source.append(ROW.formatted(equations.size(), type, type, sides[0], sides[1]));
        equations.add(line);
      }
    }
    Program program = Elaboration.of(Source.of("equations", source.toString())).program();
    List<Equation> rows = new ArrayList<>();
    for (String line : equations) {
      Definition.Fn row = program.function("row" + rows.size());
      Term result = row.type();
      while (result instanceof Pi pi) {
        result = pi.codomain().body();
      }
      rows.add(
          new Equation(
              line,
              ((Product) result).left(),
              line.contains(" == "),
              Terms.any(row.body(), term -> term instanceof UIntLit n && n.value() > 100),
              row.body()));
    }
    return new Equations(List.of(program.function("twice"), program.function("same")), rows);
  }

  private static List<String> lines() {
    try {
      return Resources.readLines(
          requireNonNull(Equations.class.getResource("equations.txt")), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
