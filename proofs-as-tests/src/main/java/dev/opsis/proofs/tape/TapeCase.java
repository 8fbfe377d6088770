package dev.opsis.proofs.tape;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.Map;

/**
 * A program as Taype users write it: retract the secret inputs, call a public function, and conceal
 * its result again.
 */
public record TapeCase(ProgramCase functions, Term call, long seed) {
  /** A random public function on random secrets. */
  public static TapeCase generate(Choices choices) {
    ProgramCase functions = ProgramCase.firstOrder(choices);
    Definition.Fn entry = functions.functions().get(functions.functions().size() - 1);
    Padding secrets = Padding.random(choices.seed());
    Term call = new Global(entry.name());
    Term type = entry.type();
    for (; type instanceof Pi pi; type = pi.codomain().body()) {
      call =
          new App(
              call,
              revealed(pi.domain(), choices.below(3), functions.library().program(), secrets));
    }
    return new TapeCase(functions, concealed(type, call, 1 + choices.below(2)), choices.seed());
  }

  @Override
  public String toString() {
    return functions.library() + "\n" + functions.source(Map.of()) + Printer.plain(call);
  }

  private static Term revealed(Term type, int depth, Program library, Padding secrets) {
    if (type instanceof DataType data) {
      OadtApp hidden = byDepth(data, depth);
      Term omega =
          new Interpreter(library).run(hidden, Padding.ZEROS, 10_000).result().orElseThrow();
      return Terms.apply(Method.RETRACTION.of(hidden.oadt()), hidden.view(), secrets.of(omega));
    }
    UnaryOp retraction =
        UnaryOp.section(type)
            .flatMap(section -> UnaryOp.retraction(section.result()))
            .orElseThrow();
    return new Unary(retraction, secrets.of(retraction.operand()));
  }

  private static Term concealed(Term type, Term value, int depth) {
    if (type instanceof DataType data) {
      OadtApp hidden = byDepth(data, depth);
      return Terms.apply(Method.SECTION.of(hidden.oadt()), hidden.view(), value);
    } else if (type instanceof Product pair) {
      return Terms.let(
          "r",
          value,
          r ->
              new OPair(
                  concealed(pair.left(), Terms.first(PairKind.PUBLIC, r), depth),
                  concealed(pair.right(), Terms.second(PairKind.PUBLIC, r), depth)));
    }
    return new Unary(UnaryOp.section(type).orElseThrow(), value);
  }

  private static OadtApp byDepth(DataType type, int depth) {
    return new OadtApp("~" + type.name() + "_depth", new UIntLit(depth));
  }
}
