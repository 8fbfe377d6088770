package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Name;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The declarations of a program by name. */
final class Declarations {
  private final Map<String, Declaration> dataTypes = new LinkedHashMap<>();
  private final Map<String, Declaration.Obliv> oadts = new LinkedHashMap<>();
  private final Map<String, Declaration.Fn> functions = new LinkedHashMap<>();
  private final Map<String, Name> constructors = new HashMap<>();
  private final Map<String, String> owners = new HashMap<>();
  private final List<Declaration> declared = new ArrayList<>();
  private final Consumer<Rejection> report;

  Declarations(List<Declaration> declarations, Consumer<Rejection> report) {
    this.report = report;
    for (Declaration declaration : declarations) {
      if (declare(declaration)) {
        declared.add(declaration);
      }
    }
  }

  /** The declarations in source order, without those whose name was taken. */
  List<Declaration> declarations() {
    return declared;
  }

  /** The data types, and the type parameters. */
  Set<String> dataTypes() {
    return dataTypes.keySet();
  }

  Set<String> oadts() {
    return oadts.keySet();
  }

  Set<String> functions() {
    return functions.keySet();
  }

  Declaration type(String name) {
    return requireNonNull(dataTypes.get(name));
  }

  Declaration.Obliv oadt(String name) {
    return requireNonNull(oadts.get(name));
  }

  Declaration.Fn function(String name) {
    return requireNonNull(functions.get(name));
  }

  /** The data type that declares a constructor. */
  String owner(String constructor, Span use) {
    require(NameProblem.Sort.CONSTRUCTOR, owners.keySet(), constructor, use);
    return requireNonNull(owners.get(constructor));
  }

  static void require(NameProblem.Sort sort, Set<String> known, String name, Span use) {
    if (!known.contains(name)) {
      throw new NameProblem.UnknownName(sort, name, known).at(use);
    }
  }

  private boolean declare(Declaration declaration) {
    Name name = declaration.name();
    if (declaration instanceof Declaration.Obliv obliv) {
      return declare(oadts, obliv, Declaration::name);
    } else if (declaration instanceof Declaration.Alias) {
      return declare(dataTypes, declaration, Declaration::name);
    } else if (declaration instanceof Declaration.Data data) {
      boolean isNew = declare(dataTypes, data, Declaration::name);
      data.variants().stream()
          .map(Declaration.Variant::name)
          .filter(variant -> isNew && declare(constructors, variant, Function.identity()))
          .forEach(variant -> owners.put(variant.text(), name.text()));
      return isNew;
    } else if (UnaryOp.named(name.text()).filter(op -> !op.mayBeHidden()).isPresent()) {
      report.accept(new NameProblem.BuiltIn(name.text()).at(name.span()));
      return false;
    }
    return declare(functions, (Declaration.Fn) declaration, Declaration::name);
  }

  private <D> boolean declare(
      Map<String, D> table, D declaration, Function<? super D, Name> nameOf) {
    Name name = nameOf.apply(declaration);
    D first = table.putIfAbsent(name.text(), declaration);
    if (first != null) {
      report.accept(new NameProblem.Duplicate(nameOf.apply(first)).at(name.span()));
    }
    return first == null;
  }
}
