package dev.opsis.typing.elab;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.internal.equality.Unfolding;
import dev.opsis.typing.internal.problem.NameProblem;
import java.util.Optional;

/** The global context while it is being built. Every part is elaborated on demand. */
final class Globals implements Unfolding {
  private final Declarations names;
  private final Findings findings;
  private final OnDemand<Definition.Data> dataTypes;
  private final OnDemand<Term> aliases;
  private final OnDemand<Term> viewTypes;
  private final OnDemand<Definition.Obliv> oadts;
  private final OnDemand<Term> signatures;
  private final OnDemand<Term> markedBodies;
  private final OnDemand<Definition.Fn> functions;
  private final Witnesses witnesses;
  private final MatchCopies copies;

  Globals(Declarations names, Findings findings) {
    this.names = names;
    this.findings = findings;
    this.dataTypes =
        new OnDemand<>(
            name -> checker().types().data((Declaration.Data) names.type(name)), findings::reject);
    this.aliases =
        new OnDemand<>(
            name -> checker().types().alias((Declaration.Alias) names.type(name)),
            findings::reject);
    this.viewTypes =
        new OnDemand<>(name -> checker().types().viewType(names.oadt(name)), findings::reject);
    this.oadts = new OnDemand<>(name -> checker().types().oadt(names.oadt(name)), findings::reject);
    this.signatures =
        new OnDemand<>(
            name -> new SignatureCheck(checker()).of(names.function(name)), findings::reject);
    this.markedBodies = new OnDemand<>(this::elaborateBody, findings::reject);
    this.functions = new OnDemand<>(this::define, findings::reject);
    this.witnesses = new Witnesses(new Structures(names.oadts(), this::instanceType));
    this.copies = new MatchCopies(this::template, witnesses);
  }

  Declarations names() {
    return names;
  }

  Witnesses witnesses() {
    return witnesses;
  }

  Structures structures() {
    return witnesses.structures();
  }

  MatchCopies copies() {
    return copies;
  }

  Definition.Data data(String name, Span use) {
    return dataTypes.get(name, use);
  }

  /** A data type, or what a type parameter stands for. */
  Term namedType(String name, Span use) {
    Declarations.require(NameProblem.Sort.TYPE, names.dataTypes(), name, use);
    return names.type(name) instanceof Declaration.Alias
        ? aliases.get(name, use)
        : new DataType(name);
  }

  Constructor constructor(String name, Span use) {
    return data(names.owner(name, use), use).constructors().stream()
        .filter(c -> c.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  Term viewType(String oadt, Span use) {
    Declarations.require(NameProblem.Sort.OADT, names.oadts(), oadt, use);
    return viewTypes.get(oadt, use);
  }

  Term signature(String function, Span use) {
    Declarations.require(NameProblem.Sort.FUNCTION, names.functions(), function, use);
    return signatures.get(function, use);
  }

  Term marked(String function) {
    return markedBodies.find(function).orElseThrow();
  }

  /**
   * The core form of a declaration; a type parameter has none. Call it only when no other
   * elaboration is in progress.
   */
  Optional<Definition> definition(Declaration declaration) {
    String name = declaration.name().text();
    if (declaration instanceof Declaration.Data) {
      return Optional.of(dataTypes.get(name, declaration.span()));
    } else if (declaration instanceof Declaration.Obliv) {
      return Optional.of(oadts.get(name, declaration.span()));
    } else if (declaration instanceof Declaration.Fn) {
      return Optional.of(functions.get(name, declaration.span()));
    } else if (declaration instanceof Declaration.Alias) {
      aliases.get(name, declaration.span());
      return Optional.empty();
    }
    throw new IllegalArgumentException("an unknown form of declaration: " + name);
  }

  @Override
  public Optional<Term> function(String name) {
    return names.functions().contains(name)
        ? functions.find(name).map(Definition.Fn::body)
        : Optional.empty();
  }

  @Override
  public Optional<Scope> oadt(String name) {
    return oadts.find(name).map(Definition.Obliv::body);
  }

  Checker checker() {
    return new Checker(this, findings, copies);
  }

  private Term elaborateBody(String name) {
    Declaration.Fn fn = names.function(name);
    LocalScope env =
        LocalScope.of(
            name, fn.leaky() ? LocalScope.Surroundings.LEAKY : LocalScope.Surroundings.SAFE);
    return checker().check(env, fn.body(), signature(name, fn.name().span()));
  }

  private Definition.Fn define(String name) {
    Declaration.Fn fn = names.function(name);
    return new Definition.Fn(
        name,
        signature(name, fn.name().span()),
        Terms.unmarked(marked(name)),
        fn.leaky(),
        fn.span().line());
  }

  private Definition.Fn template(String oadt) {
    String name = Method.MATCH.of(oadt).name();
    return functions.get(name, names.function(name).name().span());
  }

  private Optional<Term> instanceType(String name) {
    if (names.functions().contains(name)) {
      return Optional.of(signature(name, names.function(name).name().span()));
    } else if (name.endsWith("#" + Method.SECTION.suffix())) {
      // ElaboratedFile reports the missing section, so this adds no second error.
      throw new OnDemand.Spoiled();
    }
    return Optional.empty();
  }
}
