package dev.opsis.syntax.link;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts the arguments of an import in the place of a file's parameters. */
final class Parameters {
  private Parameters() {}

  /**
   * The file's definitions, without its imports. A parameter with no argument keeps its default.
   */
  static List<Declaration> bind(List<Declaration> written, List<Declaration.Argument> arguments) {
    List<String> names =
        written.stream()
            .filter(Declaration.Parameter.class::isInstance)
            .map(parameter -> parameter.name().text())
            .toList();
    Map<String, Declaration.Argument> given = new HashMap<>();
    for (Declaration.Argument argument : arguments) {
      String name = argument.parameter().text();
      if (!names.contains(name)) {
        throw new DiagnosticException(
            Diagnostic.error(
                    argument.parameter().span(), "the file has no parameter `" + name + "`")
                .help(names.isEmpty() ? "it has none" : "it has " + String.join(", ", names)));
      } else if (given.put(name, argument) != null) {
        throw new DiagnosticException(
            Diagnostic.error(argument.parameter().span(), "`" + name + "` is given twice"));
      }
    }
    List<Declaration> bound = new ArrayList<>();
    for (Declaration declaration : written) {
      if (declaration instanceof Declaration.Parameter parameter) {
        Declaration.Argument argument = given.get(parameter.name().text());
        bound.add(
            argument == null ? parameter.fallback() : replace(parameter.fallback(), argument));
      } else if (!(declaration instanceof Declaration.Import)) {
        bound.add(declaration);
      }
    }
    return bound;
  }

  /** The definition stands at the argument, so that one of the wrong type is an error there. */
  private static Declaration replace(Declaration fallback, Declaration.Argument argument) {
    Span span = argument.span();
    Name name = new Name(argument.parameter().span(), fallback.name().text());
    if (fallback instanceof Declaration.Fn fn) {
      return new Declaration.Fn(
          span,
          name,
          fn.leaky(),
          fn.type(),
          argument
              .function()
              .orElseThrow(
                  () ->
                      new DiagnosticException(
                          Diagnostic.error(
                              span, "this parameter takes the name of a function, not a type"))));
    }
    return new Declaration.Alias(span, name, argument.type().orElseThrow());
  }
}
