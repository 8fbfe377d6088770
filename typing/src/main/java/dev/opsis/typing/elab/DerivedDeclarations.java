package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Name;
import dev.opsis.typing.derive.NamedPolicies;
import dev.opsis.typing.derive.Policy;
import dev.opsis.typing.derive.Underivable;
import dev.opsis.typing.internal.problem.InstanceProblem;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Replaces each {@code %derive} by the definitions that it stands for, which are checked as any
 * are.
 */
final class DerivedDeclarations {
  private DerivedDeclarations() {}

  static List<Declaration> expand(List<Declaration> written, Findings findings) {
    if (written.stream().noneMatch(Declaration.Derived.class::isInstance)) {
      return written;
    }
    Declarations types =
        new Declarations(
            written.stream()
                .filter(
                    each -> each instanceof Declaration.Data || each instanceof Declaration.Alias)
                .toList(),
            findings::reject);
    Globals globals = new Globals(types, findings);
    List<Definition> dataTypes = new ArrayList<>();
    types
        .declarations()
        .forEach(
            type -> findings.attempt(() -> globals.definition(type).ifPresent(dataTypes::add)));
    findings.throwIfRejected();

    NamedPolicies policies =
        new NamedPolicies(
            new Program(dataTypes),
            written.stream()
                .filter(each -> !(each instanceof Declaration.Fn))
                .map(each -> each.name().text())
                .toList());
    Map<String, Name> oadts = new HashMap<>();
    for (Declaration each : written) {
      if (each instanceof Declaration.Obliv || each instanceof Declaration.Derived) {
        Name first = oadts.putIfAbsent(each.name().text(), each.name());
        if (first != null) {
          findings.reject(new NameProblem.Duplicate(first).at(each.name().span()));
        } else if (each instanceof Declaration.Derived derived) {
          findings.attempt(() -> request(derived, globals, policies));
        }
      }
    }
    findings.throwIfRejected();

    Map<String, String> texts = policies.texts();
    return written.stream()
        .flatMap(
            each ->
                each instanceof Declaration.Derived derived
                    ? parse(derived, requireNonNull(texts.get(derived.name().text())), findings)
                    : Stream.of(each))
        .toList();
  }

  private static void request(
      Declaration.Derived derived, Globals globals, NamedPolicies policies) {
    Name word = derived.policy();
    Policy policy =
        Arrays.stream(Policy.values())
            .filter(each -> each.word().equals(word.text()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InstanceProblem.UnknownPolicy(
                            Arrays.stream(Policy.values()).map(Policy::word).toList())
                        .at(word.span()));
    Term type =
        globals
            .checker()
            .types()
            .of(LocalScope.of(derived.name().text(), LocalScope.Surroundings.TYPE), derived.type());
    if (!(type instanceof DataType data)) {
      throw new TypeProblem.WrongUse("a data type", type).at(derived.type().span());
    }
    Optional<String> earlier = policies.find(data.name(), policy);
    if (earlier.isPresent()) {
      throw new InstanceProblem.DerivedTwice(earlier.get()).at(derived.span());
    }
    try {
      policies.add(derived.name().text(), data.name(), policy);
    } catch (Underivable e) {
      throw new InstanceProblem.CannotDerive(requireNonNull(e.getMessage()), e.help())
          .at(derived.span());
    }
  }

  /** Each definition is placed at the {@code %derive}, which is all that the user can see of it. */
  private static Stream<Declaration> parse(
      Declaration.Derived derived, String text, Findings findings) {
    Span span = derived.span();
    Source generated = Source.of("<derived at " + span + ">", text);
    findings.linked().generated(generated, span);
    return Parsing.file(generated).stream()
        .map(
            each -> {
              Name name = new Name(derived.name().span(), each.name().text());
              if (each instanceof Declaration.Fn fn) {
                return new Declaration.Fn(span, name, fn.leaky(), fn.type(), fn.body());
              } else if (each instanceof Declaration.Obliv obliv) {
                return new Declaration.Obliv(
                    span, name, obliv.binder(), obliv.view(), obliv.body());
              }
              return new Declaration.Data(span, name, ((Declaration.Data) each).variants());
            });
  }
}
