package dev.opsis.cli.internal.run;

import static java.util.Objects.requireNonNull;

import dev.opsis.cli.internal.cache.CompiledProgram;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.data.Reading;
import dev.opsis.data.TableOptions;
import dev.opsis.data.ValueReader;
import dev.opsis.data.ValueWriter;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A function of a program, and the arguments that the command line gives it. */
public final class FunctionCall {
  private final Program program;
  private final String digest;
  private final String name;
  private final PrivateFunction function;
  private final List<ArgumentText> texts;
  private final TableOptions options;
  private final Terminal terminal;
  private final ProgressLine progress;
  private final Map<Integer, Reading> readings = new TreeMap<>();

  FunctionCall(
      CompiledProgram compiled,
      String name,
      List<String> arguments,
      TableOptions options,
      Terminal terminal) {
    this.program = compiled.program();
    this.digest = compiled.digest();
    this.name = name;
    this.progress = new ProgressLine(terminal);
    this.function = PrivateFunction.of(program, name).watched(progress);
    this.texts =
        IntStream.range(0, arguments.size())
            .mapToObj(i -> ArgumentText.of(i + 1, arguments.get(i)))
            .toList();
    this.options = options;
    this.terminal = terminal;
    if (texts.size() != function.parameters().size()) {
      throw CommandFailure.usage(
          "%s : %s takes %s ARG, found %s"
              .formatted(
                  name,
                  Printer.plain(program.function(name).type()),
                  function.parameters().size(),
                  texts.size()));
    }
  }

  public Program program() {
    return program;
  }

  /** What parties compare, to see that they run the same program. */
  public String digest() {
    return digest;
  }

  public String name() {
    return name;
  }

  public PrivateFunction function() {
    return function;
  }

  public ProgressLine progress() {
    return progress;
  }

  public List<ArgumentText> texts() {
    return texts;
  }

  /** The arguments with their owners and views, which are public, and no value. */
  public List<Argument> outline() {
    List<Argument> arguments = new ArrayList<>();
    for (ArgumentText text : texts) {
      int index = arguments.size();
      arguments.add(
          new Argument(text.owner(), Optional.empty(), text.view().map(view -> view(index, view))));
    }
    return arguments;
  }

  /** {@code arguments} with the values that were given for those that pass the test. */
  public List<Argument> fill(List<Argument> arguments, Predicate<Argument> test) {
    List<Argument> filled = new ArrayList<>(arguments);
    for (int i = 0; i < filled.size(); i++) {
      Argument argument = filled.get(i);
      if (test.test(argument) && !texts.get(i).value().isUnknown()) {
        Term type = program.cells().parameter(name, i, function.parameters().get(i).valueType());
        Reading reading = read(texts.get(i).value(), type);
        readings.put(i, reading);
        filled.set(
            i, new Argument(argument.owner(), Optional.of(reading.value()), argument.view()));
      }
    }
    return filled;
  }

  /** Every argument, with all that was given of it. */
  List<Argument> arguments() {
    return fill(outline(), argument -> true);
  }

  /** Prints results, with the text of each key that this party has read. */
  ValueWriter writer() {
    return new ValueWriter(program, List.copyOf(readings.values()));
  }

  Term resultType() {
    return program.cells().result(name, function.resultType());
  }

  /** Runs {@code work}, and points at the place in the input if a value does not fit its view. */
  public <T> T locatingMisfits(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      InputException.Misfit misfit = e.misfit().orElseThrow(() -> e);
      throw requireNonNull(readings.get(misfit.argument()))
          .errorAtLoss(
              misfit.part(), misfit.kept().orElse(misfit.part()), String.valueOf(e.getMessage()));
    }
  }

  private Term view(int index, ArgumentText.Part view) {
    Term type =
        function
            .parameters()
            .get(index)
            .viewType()
            .orElseThrow(
                () ->
                    CommandFailure.usage(
                        "argument "
                            + (index + 1)
                            + " of "
                            + name
                            + " has no view; leave out @"
                            + view.spelling()));
    return read(view, program.cells().view(name, index, type)).value();
  }

  private Reading read(ArgumentText.Part part, Term type) {
    terminal.progress("reading " + part.name());
    Reading reading = part.read(new ValueReader(program), type, options);
    reading.notes().forEach(terminal::remark);
    return reading;
  }
}
