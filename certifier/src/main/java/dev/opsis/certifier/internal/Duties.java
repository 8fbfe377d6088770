package dev.opsis.certifier.internal;

import dev.opsis.certifier.Axiom;
import dev.opsis.logrel.Related;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.LiftGoal;
import java.util.ArrayList;
import java.util.List;

/** Lists the obligations of a program. There is one only where its instance exists. */
public final class Duties {
  private final Program program;
  private final Structures structures;
  private final List<Duty> duties = new ArrayList<>();

  private Duties(Program program) {
    this.program = program;
    this.structures = program.structures();
  }

  /** The axioms of each OADT, then the obligations of each function that the source defines. */
  public static List<Duty> of(Program program, Elaboration elaboration) {
    Duties all = new Duties(program);
    all.structures.oadts().forEach(all::addAxioms);
    for (Definition.Fn fn : program.functions()) {
      if (elaboration.span(fn.name()).isPresent()) {
        all.addFunction(fn, elaboration.goals());
      }
    }
    return all.duties;
  }

  private void addAxioms(String oadt) {
    Axioms axioms = new Axioms(structures, oadt, program.oadt(oadt).view());
    if (structures.has(oadt, Method.VALID)) {
      addLaws(Axiom.A_O1, oadt, Method.SECTION, axioms.section());
    } else {
      addByDefinition(Axiom.A_O1, oadt, Method.SECTION, Method.VALID);
    }
    addLaws(Axiom.A_O2, oadt, Method.RETRACTION, axioms.retraction());
    addLaws(Axiom.A_O3, oadt, Method.VIEW, axioms.view());
    addJoin(oadt, axioms);
    Definition.Data data = program.data(((DataType) structures.publicType(oadt)).name());
    for (Constructor constructor : data.constructors()) {
      addRefinement(
          Axiom.A_I1,
          oadt,
          Structures.intro(oadt, constructor),
          Terms.lam("x", constructor.argumentType(), x -> new Ctor(constructor, x)));
    }
    structures
        .matchArguments(oadt)
        .ifPresent(
            fields -> addLaws(Axiom.A_E1, oadt, Method.MATCH, axioms.elimination(data, fields)));
    for (String target : structures.oadts()) {
      addRefinement(
          Axiom.A_C1,
          oadt,
          Structures.coercion(oadt, target),
          Terms.lam("x", structures.publicType(oadt), x -> x));
    }
  }

  private void addJoin(String oadt, Axioms axioms) {
    if (structures.has(oadt, Method.LEQ)) {
      addLaws(Axiom.A_R1, oadt, Method.LEQ, axioms.partialOrder());
      addLaws(Axiom.A_R2, oadt, Method.JOIN, axioms.upperBound());
      addLaws(Axiom.A_R3, oadt, Method.LEQ, axioms.monotonicity());
    } else {
      add(Axiom.A_R1, oadt, Method.JOIN, new JoinOrder(oadt), List.of());
      addByDefinition(Axiom.A_R2, oadt, Method.JOIN, Method.LEQ);
      addLaws(Axiom.A_R3, oadt, Method.JOIN, axioms.monotonicityAlongJoin());
    }
    addLaws(Axiom.A_R4, oadt, Method.RESHAPE, axioms.reshape());
  }

  private void addFunction(Definition.Fn fn, List<LiftGoal> goals) {
    String name = fn.name();
    String owner = name.contains("#") ? name.substring(0, name.indexOf('#')) : name;
    boolean isLiftInstance = name.startsWith(owner + "#lift#");
    if (isLiftInstance) {
      addRefinement(Axiom.REFINEMENT, name, new Global(name), new Global(owner));
    }
    for (LiftGoal goal : goals) {
      if (goal.owner().equals(name)) {
        duties.add(
            refinement(
                Axiom.REFINEMENT,
                name,
                fn,
                new Related(new Global(goal.function()), new Global(goal.name())),
                goal.policy()));
      }
    }
    Casts casts = new Casts(fn);
    if (!casts.landmarks().isEmpty()) {
      duties.add(new Duty(Axiom.CAST, isLiftInstance ? name : owner, fn, casts, List.of()));
    }
    if (!fn.leaky() && Obliviousness.hasSecretInput(fn.type())) {
      duties.add(new Duty(Axiom.OBLIVIOUSNESS, name, fn, new Obliviousness(fn), List.of()));
    }
  }

  private void addLaws(Axiom axiom, String oadt, Method method, List<Law> laws) {
    add(axiom, oadt, method, anyOf(laws), laws);
  }

  private void addByDefinition(Axiom axiom, String oadt, Method method, Method missing) {
    add(axiom, oadt, method, new Duty.ByDefinition(missing), List.of());
  }

  private void add(Axiom axiom, String oadt, Method method, Duty.Basis basis, List<Law> laws) {
    program
        .findFunction(method.of(oadt).name())
        .ifPresent(fn -> duties.add(new Duty(axiom, oadt, fn, basis, laws)));
  }

  private void addRefinement(Axiom axiom, String subject, Global instance, Term source) {
    program
        .findFunction(instance.name())
        .ifPresent(
            fn ->
                duties.add(
                    refinement(axiom, subject, fn, new Related(source, instance), fn.type())));
  }

  private Duty refinement(Axiom axiom, String subject, Definition.Fn fn, Related pair, Term theta) {
    Refinement refinement = new Refinement(pair, theta);
    return new Duty(axiom, subject, fn, refinement, refinement.law(structures).stream().toList());
  }

  private static Duty.Property anyOf(List<Law> laws) {
    return trial -> LawCheck.sample(trial.generators().choices().pick(laws), trial);
  }
}
