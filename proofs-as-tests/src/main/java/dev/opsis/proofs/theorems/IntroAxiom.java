package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;

/** A-I1: a constructor instance refines its constructor. */
public final class IntroAxiom extends OnStructures {
  @Override
  void check(StructureCase subject, CaseInputs inputs) {
    Constructor constructor = subject.constructor();
    for (String oadt : subject.oadts()) {
      Related fields =
          inputs.related(
              subject.library().structures().introArgument(oadt, constructor).orElseThrow());
      Term built = new App(Structures.intro(oadt, constructor), fields.target());
      inputs.requireRelated(
          CaseInputs.EVERY_INDEX,
          new Psi(oadt),
          new Related(new Ctor(constructor, fields.source()), built));
    }
  }
}
