package dev.opsis.proofs.theorems;

import dev.opsis.proofs.generators.StructureCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

/** The axioms of Ψ-structures, on the structures that are derived for random data types. */
class DerivedAxiomsTest extends TheoremProperties {
  @Property(tries = 2_400)
  @Label("A-O1 to A-O3: retraction undoes section, and gives a value that is valid at its view")
  void oadtAxioms(@ForAll StructureCase structure) {
    holdsAtScale(new OadtAxioms().check(structure, trial), structure.library(), structure.size());
  }

  @Property(tries = 2_400)
  @Label("A-R1 to A-R4: join is an upper bound in a partial order, and reshape keeps the value")
  void joinAxioms(@ForAll StructureCase structure) {
    holdsAtScale(new JoinAxioms().check(structure, trial), structure.library(), structure.size());
  }

  @Property(tries = 2_400)
  @Label("A-I1: a constructor instance refines its constructor")
  void introAxiom(@ForAll StructureCase structure) {
    holdsAtScale(new IntroAxiom().check(structure, trial), structure.library(), structure.size());
  }

  @Property(tries = 2_400)
  @Label("A-E1: a match instance takes the branch of the hidden constructor")
  void elimAxiom(@ForAll StructureCase structure) {
    holdsAtScale(new ElimAxiom().check(structure, trial), structure.library(), structure.size());
  }

  @Property(tries = 2_400)
  @Label("A-C1: a coercion keeps the value")
  void coercionAxiom(@ForAll StructureCase structure) {
    holdsAtScale(
        new CoercionAxiom().check(structure, trial), structure.library(), structure.size());
  }
}
