package dev.opsis.checks.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.stream.Stream;

/** Declarations as text that changes whenever a caller's source or class file could break. */
final class Signatures {
  private Signatures() {}

  static String of(Class<?> type) {
    boolean isInner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    return (isInner ? "inner " : "")
        + (type.isInterface() ? "interface " : "class ")
        + type.getName()
        + variables(type.getTypeParameters()).strip();
  }

  static String of(Field field) {
    return staticness(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName();
  }

  static String of(Executable executable) {
    String head =
        executable instanceof Method method
            ? name(method.getGenericReturnType()) + " " + method.getName()
            : "new";
    String parameters = names(Arrays.stream(executable.getGenericParameterTypes()), ", ");
    String thrown =
        Arrays.stream(executable.getExceptionTypes())
            .filter(type -> !RuntimeException.class.isAssignableFrom(type))
            .filter(type -> !Error.class.isAssignableFrom(type))
            .map(Signatures::name)
            .sorted()
            .collect(joining(", "));
    return staticness(executable.getModifiers())
        + variables(executable.getTypeParameters())
        + head
        + "("
        + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static String staticness(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(v -> v.getName() + " extends " + names(Arrays.stream(v.getBounds()), " & "))
            .map(text -> text.replaceFirst(" extends Object$", ""))
            .collect(joining(", ", "<", "> "));
  }

  private static String names(Stream<Type> types, String separator) {
    return types.map(Signatures::name).collect(joining(separator));
  }
}
