package dev.opsis.runtime;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts Java values to terms of a public type. Its messages never show a value. */
record FromJava(Program program) {
  List<Argument> arguments(String function, List<Parameter> parameters, Object[] values) {
    if (values.length != parameters.size()) {
      throw new InputException(
          function + " takes " + parameters.size() + " arguments, not " + values.length);
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      try {
        arguments.add(argument(parameters.get(i), values[i]));
      } catch (InputException e) {
        throw new InputException("argument " + (i + 1) + " of " + function + ": " + e.getMessage());
      }
    }
    return arguments;
  }

  private Argument argument(Parameter parameter, @Nullable Object value) {
    if (!(value instanceof JavaArgument given)) {
      return Argument.of(convert(value, parameter.valueType()));
    } else if (given.view.isPresent() && parameter.viewType().isEmpty()) {
      throw new InputException("it takes no view");
    }
    return new Argument(
        given.owner,
        given.value.map(known -> convert(known, parameter.valueType())),
        given.view.map(view -> convert(view, parameter.viewType().orElseThrow())));
  }

  private Term convert(@Nullable Object value, Term type) {
    if (value == null) {
      throw new InputException("null is not a value of type " + Printer.plain(type));
    } else if (value instanceof Term term) {
      return term;
    } else if (type == Base.BOOL && value instanceof Boolean bool) {
      return new BoolLit(bool);
    } else if (type == Base.INT || type == Base.LONG || type == Base.UINT) {
      return number(value, type);
    } else if (type instanceof DataType data) {
      return data(value, data);
    } else if (type instanceof Sum sum) {
      Ctor side = construct(value, JavaNames.injections(sum), type);
      return new Inj(Side.of(side.constructor().index() == 0), type, side.argument());
    }
    List<Object> items = items(value).orElseThrow(() -> mismatch(value, type));
    return tuple(
        items, JavaNames.items(type, items.size()).orElseThrow(() -> mismatch(value, type)));
  }

  private static Term number(Object value, Term type) {
    if (!(value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte)) {
      throw mismatch(value, type);
    }
    long number = ((Number) value).longValue();
    if (type == Base.LONG) {
      return new LongLit(number);
    } else if (type == Base.INT ? number != (int) number : number < 0) {
      throw new InputException("a number is outside the range of " + Printer.plain(type));
    }
    return type == Base.INT ? new IntLit((int) number) : new UIntLit(number);
  }

  private Term data(Object value, DataType type) {
    Definition.Data data = program.data(type.name());
    Optional<ListShape> list = ListShape.of(data.constructors());
    if (list.isEmpty() || value instanceof Record || value instanceof Enum<?>) {
      return construct(value, data.constructors(), type);
    }
    List<Term> elements = new ArrayList<>();
    for (Object element : items(value).orElseThrow(() -> mismatch(value, type))) {
      elements.add(convert(element, list.get().elementType()));
    }
    return list.get().build(elements);
  }

  private Ctor construct(Object value, List<Constructor> constructors, Term type) {
    String name =
        value instanceof Enum<?> constant ? constant.name() : value.getClass().getSimpleName();
    List<Object> fields = value instanceof Record record ? components(record) : List.of();
    Constructor constructor =
        JavaNames.find(constructors, Constructor::name, name)
            .filter(found -> found.fields().size() == fields.size())
            .orElseThrow(() -> mismatch(value, type));
    return new Ctor(constructor, tuple(fields, constructor.fields()));
  }

  private Term tuple(List<Object> items, List<Term> types) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      terms.add(convert(items.get(i), types.get(i)));
    }
    return Terms.tuple(terms);
  }

  private static Optional<List<Object>> items(Object value) {
    if (value instanceof List<?> list) {
      return Optional.of(new ArrayList<>(list));
    } else if (value.getClass().isArray()) {
      return Optional.of(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    return value instanceof Record record ? Optional.of(components(record)) : Optional.empty();
  }

  private static List<Object> components(Record record) {
    List<Object> components = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        component.getAccessor().trySetAccessible();
        components.add(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new InputException("cannot read " + component.getName() + " of " + record.getClass());
      }
    }
    return components;
  }

  private static InputException mismatch(Object value, Term type) {
    return new InputException(
        "this "
            + value.getClass().getSimpleName()
            + " is not a value of type "
            + Printer.plain(type));
  }
}
