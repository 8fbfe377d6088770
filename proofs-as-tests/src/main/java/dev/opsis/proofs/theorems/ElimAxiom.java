package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;

/** A-E1: a match instance refines a match, given related branches. */
public final class ElimAxiom extends OnStructures {
  @Override
  void check(StructureCase subject, CaseInputs inputs) {
    List<Constructor> constructors =
        subject.library().program().data(subject.type().name()).constructors();
    for (String oadt : subject.oadts()) {
      Related scrutinee = inputs.related(new Psi(oadt));
      // At ~int the instance merges by the bare mux that it is checked with, so it needs no copy.
      Term target = new App(Method.MATCH.of(oadt), scrutinee.target());
      List<Scope> arms = new ArrayList<>();
      for (Term fields : subject.library().structures().matchArguments(oadt).orElseThrow()) {
        Related branch = inputs.related(Terms.arrow(fields, Base.OINT));
        arms.add(((Lam) branch.source()).body());
        target = new App(target, branch.target());
      }
      Term source = new Match(scrutinee.source(), Scope.constant(Base.INT), constructors, arms);
      inputs.requireRelated(CaseInputs.EVERY_INDEX, Base.OINT, new Related(source, target));
    }
  }
}
