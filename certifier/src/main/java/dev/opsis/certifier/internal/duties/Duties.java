package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.JoinOrder;
import dev.opsis.certifier.laws.Law;
import dev.opsis.certifier.laws.Refinement;
import dev.opsis.logrel.Related;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.LiftGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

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
    Axioms axioms = new Axioms(program, structures, oadt);
    if (structures.has(oadt, Method.VALID)) {
      addLaws(Axiom.A_O1, oadt, Method.SECTION.of(oadt), axioms::section);
    } else {
      addByDefinition(Axiom.A_O1, oadt, Method.SECTION, Method.VALID);
    }
    addLaws(Axiom.A_O2, oadt, Method.RETRACTION.of(oadt), axioms::retraction);
    addLaws(Axiom.A_O3, oadt, Method.VIEW.of(oadt), axioms::view);
    addJoin(oadt, axioms);
    for (Constructor constructor : axioms.constructors()) {
      addLaws(
          Axiom.A_I1,
          oadt,
          Structures.intro(oadt, constructor),
          () -> axioms.introduction(constructor));
    }
    addLaws(Axiom.A_E1, oadt, Method.MATCH.of(oadt), axioms::elimination);
    for (String target : structures.oadts()) {
      addLaws(Axiom.A_C1, oadt, Structures.coercion(oadt, target), () -> axioms.coercion(target));
    }
    add(Axiom.DISCLOSURE, oadt, Method.RETRACTION, new Duty.ToCheck(new DisclosureCheck(oadt)));
  }

  private void addJoin(String oadt, Axioms axioms) {
    if (structures.has(oadt, Method.LEQ)) {
      addLaws(Axiom.A_R1, oadt, Method.LEQ.of(oadt), axioms::partialOrder);
      addLaws(Axiom.A_R2, oadt, Method.JOIN.of(oadt), axioms::upperBound);
      addLaws(Axiom.A_R3, oadt, Method.LEQ.of(oadt), axioms::monotonicity);
    } else {
      add(Axiom.A_R1, oadt, Method.JOIN, new Duty.ToCheck(new JoinOrder(oadt)));
      addByDefinition(Axiom.A_R2, oadt, Method.JOIN, Method.LEQ);
      addLaws(Axiom.A_R3, oadt, Method.JOIN.of(oadt), axioms::monotonicity);
    }
    addLaws(Axiom.A_R4, oadt, Method.RESHAPE.of(oadt), axioms::reshape);
  }

  private void addFunction(Definition.Fn fn, List<LiftGoal> goals) {
    String name = fn.name();
    String owner = name.contains("#") ? name.substring(0, name.indexOf('#')) : name;
    boolean isLiftInstance = name.startsWith(owner + "#lift#");
    if (isLiftInstance) {
      addRefinement(fn, new Related(new Global(owner), new Global(name)), fn.type());
    }
    for (LiftGoal goal : goals) {
      if (goal.owner().equals(name)) {
        addRefinement(
            fn, new Related(new Global(goal.function()), new Global(goal.name())), goal.policy());
      }
    }
    Casts casts = new Casts(fn);
    if (!casts.landmarks().isEmpty()) {
      duties.add(
          new Duty(
              Axiom.CAST, isLiftInstance ? name : owner, fn, new Duty.ToCheck(casts), List.of()));
    }
    if (!fn.leaky() && TraceCheck.hasSecretInput(fn.type())) {
      duties.add(
          new Duty(Axiom.OBLIVIOUSNESS, name, fn, new Duty.ToCheck(new TraceCheck(fn)), List.of()));
    }
  }

  private void addLaws(Axiom axiom, String oadt, Global instance, Supplier<List<Law>> statement) {
    if (structures.has(instance)) {
      List<Law> laws = statement.get();
      duties.add(
          new Duty(
              axiom,
              oadt,
              program.function(instance.name()),
              new Duty.ToCheck(Claim.allOf(laws)),
              laws));
    }
  }

  private void addByDefinition(Axiom axiom, String oadt, Method method, Method missing) {
    add(axiom, oadt, method, new Duty.ByDefinition(missing));
  }

  private void add(Axiom axiom, String oadt, Method method, Duty.Basis basis) {
    program
        .findFunction(method.of(oadt).name())
        .ifPresent(fn -> duties.add(new Duty(axiom, oadt, fn, basis, List.of())));
  }

  private void addRefinement(Definition.Fn fn, Related pair, Term theta) {
    Refinement refinement = new Refinement(pair, theta);
    duties.add(
        new Duty(
            Axiom.REFINEMENT,
            fn.name(),
            fn,
            new Duty.ToCheck(refinement),
            refinement.law(structures).stream().toList()));
  }
}
