package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.link.LinkedProgram;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.Expression;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.Mode;
import dev.opsis.typing.internal.problem.InstanceProblem;
import dev.opsis.typing.internal.problem.Rejection;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Elaborates every definition of a file and of its imports, and has the kernel check the result.
 */
public final class ElaboratedFile implements Elaboration {
  private final Source source;
  private final LinkedProgram linked;
  private final Findings findings;
  private final Declarations names;
  private final Globals globals;
  private final Program program;

  private ElaboratedFile(Source source) {
    this.linked = new LinkedProgram(source);
    this.findings = new Findings(linked);
    List<Declaration> declarations = DerivedDeclarations.expand(linked.declarations(), findings);
    this.source = source;
    this.names = new Declarations(declarations, findings::reject);
    this.globals = new Globals(names, findings);
    names.oadts().forEach(this::requireStructure);
    List<Definition> definitions = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (Declaration declaration : names.declarations()) {
      findings.attempt(
          () ->
              globals
                  .definition(declaration)
                  .ifPresent(
                      definition -> {
                        definitions.add(definition);
                        places.add(declaration.name().span());
                      }));
    }
    buildCopies(findings, globals.copies());
    findings.throwIfRejected();
    List<Definition> all = new ArrayList<>(definitions);
    for (LiftGoal goal : findings.goals()) {
      all.add(
          new Definition.Fn(
              goal.name(), goal.policy(), new Global(goal.name()), false, goal.span().line()));
    }
    all.addAll(globals.copies().definitions());
    this.program = new Program(all).withCells(CellOutlines.of(globals));
    Kernel kernel = new Kernel(program);
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      recheck(places.get(i), () -> kernel.check(definition));
    }
    globals.copies().definitions().forEach(copy -> recheck(kernel, copy));
  }

  /**
   * Like {@link Elaboration#of}, but typed so that the lifter can reach {@link #marked} and {@link
   * #matchCopies}.
   */
  public static ElaboratedFile of(Source source) {
    return DeepStack.call(() -> new ElaboratedFile(source));
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public List<LiftGoal> goals() {
    return findings.goals();
  }

  @Override
  public List<Diagnostic> warnings() {
    return findings.warnings();
  }

  /** The body of a function of the source, with an {@code At} around each expression. */
  public Term marked(String function) {
    return globals.marked(function);
  }

  @Override
  public Optional<Span> span(String function) {
    return names.functions().contains(function)
        ? Optional.of(names.function(function).span())
        : Optional.empty();
  }

  /** Where a data type is defined. */
  public Span typeSpan(String type) {
    return names.type(type).span();
  }

  /** Adds which import it is about, if it lies in a file that was imported with a prefix. */
  public Diagnostic placed(Diagnostic diagnostic) {
    return linked.placed(diagnostic);
  }

  /** A new supply of copies of the {@code #match} instances. */
  public MatchCopies matchCopies() {
    return globals.copies().fork(globals.witnesses());
  }

  @Override
  public Expression expression(Source text, Program base) {
    return DeepStack.call(() -> expression(Parsing.expression(text), base));
  }

  private Expression expression(Expr expr, Program base) {
    Findings own = new Findings(linked);
    MatchCopies copies = matchCopies();
    TypedTerm typed;
    try {
      typed =
          new Checker(globals, own, copies)
              .infer(LocalScope.of("", LocalScope.Surroundings.LEAKY), expr);
    } catch (Rejection e) {
      throw new DiagnosticException(e.diagnostic());
    }
    Term term = withGoals(typed.bare(), own);
    buildCopies(own, copies);
    own.throwIfRejected();
    Expression expression =
        new Expression(base.with(copies.definitions()), term, typed.type(), own.warnings());
    Kernel kernel = new Kernel(expression.program());
    for (Definition.Fn copy : copies.definitions()) {
      if (base.findFunction(copy.name()).isEmpty()) {
        recheck(kernel, copy);
      }
    }
    recheck(expr.span(), () -> kernel.typeOf(expression.term(), Mode.LEAKY));
    return expression;
  }

  /**
   * Replaces each {@code %lift} in an expression by the equal one in the file. One that the file
   * lacks is an error, since expressions are not lifted.
   */
  private Term withGoals(Term term, Findings own) {
    Map<String, Term> existing = new HashMap<>();
    for (LiftGoal wanted : own.goals()) {
      goals().stream()
          .filter(
              goal ->
                  goal.function().equals(wanted.function())
                      && goal.policy().equals(wanted.policy()))
          .findFirst()
          .ifPresentOrElse(
              goal -> existing.put(wanted.name(), new Global(goal.name())),
              () -> own.reject(new TypeProblem.LiftInExpression().at(wanted.span())));
    }
    return Terms.rewrite(
        term,
        part -> part instanceof Global global ? existing.getOrDefault(global.name(), part) : part);
  }

  private void requireStructure(String oadt) {
    for (Method method : List.of(Method.SECTION, Method.RETRACTION)) {
      if (!names.functions().contains(method.of(oadt).name())) {
        findings.reject(
            new InstanceProblem.MissingInstance(oadt, method).at(names.oadt(oadt).name().span()));
      }
    }
  }

  private void buildCopies(Findings uses, MatchCopies copies) {
    uses.copies()
        .forEach(
            (use, copy) ->
                uses.attempt(
                    () -> {
                      try {
                        copies.build(copy);
                      } catch (MatchCopies.Impossible e) {
                        throw MacroExpansion.explain(e, globals.witnesses()).at(use);
                      }
                    }));
  }

  private void recheck(Kernel kernel, Definition.Fn copy) {
    recheck(
        names.function(MatchCopies.original(copy.name())).name().span(), () -> kernel.check(copy));
  }

  private static void recheck(Span span, Runnable judgment) {
    try {
      judgment.run();
    } catch (IllTypedException e) {
      throw new DiagnosticException(
          Diagnostic.error(span, "the kernel rejects the elaborated form of this")
              .note(requireNonNull(e.getMessage()))
              .help(
                  "annotate the types of its branches; if they are right, this is a fault in Opsis"));
    }
  }
}
