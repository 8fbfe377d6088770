package dev.opsis.runtime.call;

import dev.opsis.runtime.InputException;
import dev.opsis.runtime.Parameter;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A function's type as its caller sees it. Later types mention a parameter by its variable. */
record Signature(
    Program program, String name, List<Free> variables, List<Shape> shapes, Shape result) {
  static Signature of(Program program, String name) {
    Term type = program.findFunction(name).orElseThrow(() -> unknown(program, name)).type();
    List<Free> variables = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>();
    while (type instanceof Pi pi) {
      shapes.add(shape(pi.domain(), "parameter " + (shapes.size() + 1) + " of " + name));
      variables.add(Free.fresh(pi.codomain().name()));
      type = pi.codomain().open(variables.get(variables.size() - 1));
    }
    return new Signature(program, name, variables, shapes, shape(type, "the result of " + name));
  }

  List<Parameter> parameters() {
    return IntStream.range(0, shapes.size())
        .mapToObj(
            i ->
                new Parameter(
                    variables.get(i).name(),
                    shapes.get(i).valueType(program),
                    shapes.get(i).viewType(program),
                    !(shapes.get(i) instanceof Shape.Public)))
        .toList();
  }

  /** The function applied to the variables of its parameters. */
  Term call() {
    return Terms.apply(new Global(name), List.<Term>copyOf(variables));
  }

  /** What messages call an argument. */
  String argument(int index) {
    return "argument " + (index + 1) + " of " + name;
  }

  private static Shape shape(Term type, String place) {
    return Shape.of(type)
        .orElseThrow(
            () ->
                new InputException(
                    "%s has type %s, whose values cannot be read or printed; call it from a function that takes and returns data"
                        .formatted(place, Printer.plain(type))));
  }

  private static InputException unknown(Program program, String name) {
    boolean hasTwin = program.findFunction("~" + name).isPresent();
    return new InputException(
        "there is no function " + name + (hasTwin ? "; there is one named ~" + name : ""));
  }
}
