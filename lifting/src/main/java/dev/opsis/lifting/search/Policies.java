package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.Former;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.lifting.rules.Placeholder.Leaf;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.Condition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A set of policies for one function: the members allowed at each atom of its type. */
public record Policies(List<Leaf> leaves, Instances instances, List<BitSet> members) {
  /** One policy for a function of the type {@code simple}. */
  static Policies exactly(Term policy, Term simple, Instances instances) {
    List<Leaf> leaves = Placeholder.of(simple, () -> 0).leaves();
    List<Term> atoms = Former.atoms(policy);
    List<BitSet> members = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      members.add(new BitSet());
      members.get(i).set(instances.classOf(leaves.get(i).atom()).indexOf(atoms.get(i)));
    }
    return new Policies(leaves, instances, members);
  }

  /**
   * These policies and all that coerce to one of them. A version at any of those can be coerced to
   * one of these.
   */
  public Policies orHarder() {
    return closure(true);
  }

  /** These and all that one of them coerces to. */
  public Policies orEasier() {
    return closure(false);
  }

  /** These policies, with every member allowed at one atom. */
  Policies anyAt(int position) {
    List<BitSet> wider = new ArrayList<>(members);
    wider.set(position, new BitSet());
    wider.get(position).set(0, classAt(position).size());
    return new Policies(leaves, instances, wider);
  }

  boolean contains(Term policy) {
    List<Term> atoms = Former.atoms(policy);
    for (int i = 0; i < atoms.size(); i++) {
      if (!members.get(i).get(classAt(i).indexOf(atoms.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** The conditions that together say that {@code type} is one of these. */
  List<Condition> conditions(EncodedScheme encoded, Placeholder type) {
    List<Leaf> targets = type.leaves();
    List<Condition> conditions = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      conditions.add(encoded.variable(targets.get(i).atom()).in(members.get(i)::get));
    }
    return conditions;
  }

  private Policies closure(boolean harder) {
    List<BitSet> closed = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      CompatibilityClass type = classAt(i);
      boolean below = harder == leaves.get(i).covariant();
      BitSet reached = new BitSet();
      for (int own : members.get(i).stream().toArray()) {
        for (int other = 0; other < type.size(); other++) {
          if (below ? type.coerces(other, own) : type.coerces(own, other)) {
            reached.set(other);
          }
        }
      }
      closed.add(reached);
    }
    return new Policies(leaves, instances, closed);
  }

  private CompatibilityClass classAt(int position) {
    return instances.classOf(leaves.get(position).atom());
  }
}
