package dev.opsis.runtime;

import com.google.common.primitives.Primitives;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Converts public values to the Java types that a caller asks for. */
record ToJava(Program program) {
  Object convert(Term value, Term type, Type target) {
    if (target instanceof ParameterizedType generic && generic.getRawType() == List.class) {
      return elements(value, type, generic.getActualTypeArguments()[0]);
    } else if (!(target instanceof Class<?> raw)) {
      throw mismatch(type, target);
    } else if (value instanceof Ctor ctor) {
      return construct(ctor.constructor(), Terms.fields(ctor), type, raw);
    } else if (value instanceof Inj inj && type instanceof Sum sum) {
      Constructor side = JavaNames.injections(sum).get(inj.side().pick(0, 1));
      return construct(side, List.of(inj.payload()), type, raw);
    } else if (raw.isRecord()) {
      int size = raw.getRecordComponents().length;
      List<Term> types = JavaNames.items(type, size).orElseThrow(() -> mismatch(type, target));
      return record(raw, Terms.untuple(value, size), types);
    } else {
      return scalar(value, Primitives.wrap(raw)).orElseThrow(() -> mismatch(type, target));
    }
  }

  List<Object> elements(Term value, Term type, Type element) {
    Optional<ListShape> shape =
        type instanceof DataType data
            ? ListShape.of(program.data(data.name()).constructors())
            : Optional.empty();
    ListShape list = shape.orElseThrow(() -> mismatch(type, List.class));
    return list.elements(value).stream()
        .map(each -> convert(each, list.elementType(), element))
        .toList();
  }

  private static Optional<Object> scalar(Term value, Class<?> target) {
    if (value instanceof BoolLit bool && target == Boolean.class) {
      return Optional.of(bool.value());
    } else if (value instanceof IntLit integer && target == Integer.class) {
      return Optional.of(integer.value());
    } else if (value instanceof IntLit integer && target == Long.class) {
      return Optional.of((long) integer.value());
    } else if (value instanceof LongLit integer && target == Long.class) {
      return Optional.of(integer.value());
    }
    return value instanceof UIntLit natural && target == Long.class
        ? Optional.of(natural.value())
        : Optional.empty();
  }

  private Object construct(Constructor constructor, List<Term> fields, Term type, Class<?> target) {
    if (target.isEnum() && fields.isEmpty()) {
      List<Object> constants = List.of(target.getEnumConstants());
      return JavaNames.find(constants, each -> ((Enum<?>) each).name(), constructor.name())
          .orElseThrow(() -> mismatch(type, target));
    }
    List<Class<?>> options =
        target.isSealed() ? List.of(target.getPermittedSubclasses()) : List.of(target);
    Class<?> chosen =
        JavaNames.find(options, Class::getSimpleName, constructor.name())
            .filter(
                option -> option.isRecord() && option.getRecordComponents().length == fields.size())
            .orElseThrow(() -> mismatch(type, target));
    return record(chosen, fields, constructor.fields());
  }

  private Object record(Class<?> target, List<Term> values, List<Term> types) {
    RecordComponent[] components = target.getRecordComponents();
    Object[] arguments = new Object[components.length];
    Arrays.setAll(
        arguments, i -> convert(values.get(i), types.get(i), components[i].getGenericType()));
    try {
      var canonical =
          target.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.trySetAccessible();
      return canonical.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new InputException("cannot construct a " + target.getName() + ": " + e);
    }
  }

  private static InputException mismatch(Term type, Type target) {
    return new InputException(
        "this value of type " + Printer.plain(type) + " cannot become a " + target.getTypeName());
  }
}
