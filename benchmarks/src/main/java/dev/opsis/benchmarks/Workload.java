package dev.opsis.benchmarks;

import com.google.common.base.Suppliers;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Parameter;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** A function with seeded arguments that fill their views, and the answer of its public twin. */
final class Workload {
  final Program program;
  final String function;
  final List<Argument> arguments = new ArrayList<>();

  private final Random random = new Random(1);
  private final int view;
  private final Callees callees;
  private final Supplier<Term> expected = Suppliers.memoize(this::interpret);

  Workload(Callees callees, String function, int view) {
    this.callees = callees;
    this.program = callees.program;
    this.function = function;
    this.view = view;
    for (Parameter parameter : PrivateFunction.of(program, "~" + function).parameters()) {
      Argument argument = Argument.of(value(parameter.valueType(), view));
      arguments.add(
          parameter
              .viewType()
              .map(type -> argument.at(view(type, view)))
              .orElse(argument)
              .ownedBy(arguments.size()));
    }
  }

  Callee callee(Pipeline pipeline) {
    return callees.of("~" + function, pipeline);
  }

  /** The source function on the reference interpreter. */
  Term expected() {
    return expected.get();
  }

  private Term interpret() {
    List<Term> values = arguments.stream().map(argument -> argument.value().orElseThrow()).toList();
    return new Interpreter(program)
        .run(Terms.apply(new Global(function), values), Padding.ZEROS, Long.MAX_VALUE)
        .result()
        .orElseThrow();
  }

  /**
   * A full list or tree, or a number. Elements are below 100, as {@code prob} wants, and a quarter
   * are 0, so that {@code path} turns both ways.
   */
  private Term value(Term type, int size) {
    if (!(type instanceof DataType data)) {
      return new IntLit(size == view ? 70 : Math.max(0, random.nextInt(133) - 33));
    }
    Constructor constructor = program.data(data.name()).constructors().get(size == 0 ? 0 : 1);
    List<Term> fields = new ArrayList<>();
    for (Term field : constructor.fields()) {
      fields.add(value(field, size - 1));
    }
    return new Ctor(constructor, Terms.tuple(fields));
  }

  /** The size as a number, a Peano number or a full spine. */
  private Term view(Term type, int size) {
    if (!(type instanceof DataType data)) {
      return new UIntLit(size);
    }
    Constructor constructor = program.data(data.name()).constructors().get(size == 0 ? 0 : 1);
    Term smaller = size == 0 ? Unit.VALUE : view(type, size - 1);
    return new Ctor(
        constructor, Terms.tuple(Collections.nCopies(constructor.fields().size(), smaller)));
  }
}
