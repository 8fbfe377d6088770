package dev.opsis.lifting.internal;

import static dev.opsis.lifting.internal.CompatibilityClass.PUBLIC;

import dev.opsis.lifting.internal.Placeholder.Atom;
import dev.opsis.lifting.internal.Placeholder.Leaf;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.Condition;
import dev.opsis.solver.Problem;
import dev.opsis.solver.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reduces every constraint of a scheme but its calls to clauses over atomic classes. */
final class Lowering {
  /** Far above any penalty, so that a gap is waived only when nothing else will do. */
  private static final int WAIVER = 10_000;

  private final Instances instances;
  private final Predicate<Gap> waived;
  private final Problem problem = new Problem();
  private final List<Lowered.Waiver> waivers = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  private Lowering(Instances instances, Predicate<Gap> waived) {
    this.instances = instances;
    this.waived = waived;
  }

  static Lowered lower(Scheme scheme, Instances instances, Predicate<Gap> waived) {
    Lowering lowering = new Lowering(instances, waived);
    lowering.declare(scheme);
    scheme.constraints().forEach(lowering::lower);
    return new Lowered(scheme, instances, lowering.problem, lowering.variables, lowering.waivers);
  }

  /** Atoms that must be equal share one variable. */
  private void declare(Scheme scheme) {
    int[] parent = IntStream.range(0, scheme.atoms().size()).toArray();
    for (Constraint constraint : scheme.constraints()) {
      if (constraint instanceof Constraint.Equal equal) {
        List<Leaf> right = equal.right().leaves();
        List<Leaf> left = equal.left().leaves();
        for (int i = 0; i < left.size(); i++) {
          int a = root(parent, left.get(i).atom().id());
          int b = root(parent, right.get(i).atom().id());
          parent[Math.max(a, b)] = Math.min(a, b);
        }
      }
    }
    for (Atom atom : scheme.atoms()) {
      int root = root(parent, atom.id());
      variables.add(root == atom.id() ? penalised(instances.classOf(atom)) : variables.get(root));
    }
  }

  private Variable penalised(CompatibilityClass type) {
    Variable variable = problem.variable(type.size());
    for (int member = 0; member < type.size(); member++) {
      problem.prefer(instances.penalty(type, member), List.of(variable.isNot(member)));
    }
    return variable;
  }

  private void lower(Constraint constraint) {
    if (constraint instanceof Constraint.Public c) {
      c.type().leaves().forEach(leaf -> problem.require(List.of(of(leaf.atom()).is(PUBLIC))));
    } else if (constraint instanceof Constraint.Coerce c) {
      List<Leaf> from = c.from().leaves();
      List<Leaf> to = c.to().leaves();
      for (int i = 0; i < from.size(); i++) {
        if (from.get(i).covariant()) {
          coerce(from.get(i).atom(), to.get(i).atom(), c.use(), c.site());
        } else {
          coerce(to.get(i).atom(), from.get(i).atom(), Anf.Use.PLAIN, c.site());
        }
      }
    } else if (constraint instanceof Constraint.Ite c) {
      mergeable(of(c.condition()).is(PUBLIC), c.result(), c.site());
    } else if (constraint instanceof Constraint.Operator c) {
      problem.require(List.of(of(c.operand()).is(PUBLIC), of(c.result()).isNot(PUBLIC)));
      problem.require(List.of(of(c.operand()).isNot(PUBLIC), of(c.result()).is(PUBLIC)));
    } else if (constraint instanceof Constraint.Intro c) {
      intro(c);
    } else if (constraint instanceof Constraint.Elim c) {
      elim(c);
    }
  }

  private void coerce(Atom from, Atom to, Anf.Use use, Site site) {
    CompatibilityClass type = instances.classOf(from);
    List<BitSet> targets = new ArrayList<>();
    for (int a = 0; a < type.size(); a++) {
      BitSet allowed = new BitSet();
      for (int b = 0; b < type.size(); b++) {
        Gap gap = type.coerces(a, b) ? null : gap(type.member(a), type.member(b), use, site);
        if (gap != null && waived.test(gap)) {
          waive(gap, site, from, List.of(of(from).isNot(a), of(to).isNot(b)));
          gap = null;
        }
        allowed.set(b, gap == null);
      }
      targets.add(allowed);
    }
    // One clause covers every source with no more targets, so that a bound propagates.
    for (BitSet allowed : targets) {
      if (allowed.cardinality() < type.size()) {
        Condition other = of(from).in(a -> !isSubset(targets.get(a), allowed));
        problem.require(List.of(other, of(to).in(allowed::get)));
      }
    }
  }

  private static Gap gap(Term from, Term to, Anf.Use use, Site site) {
    if (to instanceof Psi target && from instanceof Psi source) {
      return new Gap.Missing(source.oadt(), target.oadt() + "#coerce");
    }
    return to instanceof Psi target && Former.isSimple(from)
        ? new Gap.Missing(target.oadt(), Method.VIEW.suffix())
        : new Gap.Leak(from, use, site);
  }

  private void intro(Constraint.Intro c) {
    CompatibilityClass type = instances.classOf(c.result());
    fix(of(c.result()).isNot(PUBLIC), c.argument(), c.constructor().argumentType());
    for (int member = PUBLIC + 1; member < type.size(); member++) {
      String oadt = ((Psi) type.member(member)).oadt();
      Condition other = of(c.result()).isNot(member);
      Optional<Term> argument = instances.structures().introArgument(oadt, c.constructor());
      if (argument.isPresent()) {
        fix(other, c.argument(), argument.get());
      } else {
        forbid(new Gap.Missing(oadt, c.constructor().name()), c.site(), c.result(), List.of(other));
      }
    }
  }

  private void elim(Constraint.Elim c) {
    CompatibilityClass type = instances.classOf(c.scrutinee());
    for (Placeholder fields : c.fields()) {
      fix(of(c.scrutinee()).isNot(PUBLIC), fields, fields.resolve(Atom::erasure));
    }
    for (int member = PUBLIC + 1; member < type.size(); member++) {
      String oadt = ((Psi) type.member(member)).oadt();
      Condition other = of(c.scrutinee()).isNot(member);
      Optional<List<Term>> arguments = instances.structures().matchArguments(oadt);
      if (arguments.isEmpty()) {
        forbid(
            new Gap.Missing(oadt, Method.MATCH.suffix()), c.site(), c.scrutinee(), List.of(other));
        continue;
      }
      for (int i = 0; i < c.fields().size(); i++) {
        fix(other, c.fields().get(i), arguments.get().get(i));
      }
      if (instances.matchNeedsMergeableResult(oadt)) {
        mergeable(other, c.result(), c.site());
      }
    }
  }

  private void mergeable(Condition unless, Placeholder result, Site site) {
    if (result instanceof Placeholder.Compound compound) {
      if (compound.former() == Former.SUM) {
        Gap gap = new Gap.Unmergeable(result.resolve(Atom::erasure), site);
        forbid(gap, site, result.leaves().get(0).atom(), List.of(unless));
        return;
      } else if (compound.former() == Former.PRODUCT) {
        mergeable(unless, compound.left(), site);
      }
      mergeable(unless, compound.right(), site);
      return;
    }
    Atom atom = (Atom) result;
    CompatibilityClass type = instances.classOf(atom);
    for (int member = 0; member < type.size(); member++) {
      List<Condition> clause = List.of(unless, of(atom).isNot(member));
      if (instances.isMergeable(type.member(member))) {
        continue;
      }
      if (type.member(member) instanceof Psi psi) {
        boolean joins = instances.structures().has(psi.oadt(), Method.JOIN);
        Method lacking = joins ? Method.RESHAPE : Method.JOIN;
        forbid(new Gap.Missing(psi.oadt(), lacking.suffix()), site, atom, clause);
      } else if (type.size() == 1) {
        forbid(new Gap.Unmergeable(atom.erasure(), site), site, atom, clause);
      } else {
        problem.require(clause);
      }
    }
  }

  private void fix(Condition unless, Placeholder placeholder, Term type) {
    List<Term> members = Former.atoms(type);
    List<Leaf> leaves = placeholder.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      Atom atom = leaves.get(i).atom();
      problem.require(
          List.of(unless, of(atom).is(instances.classOf(atom).indexOf(members.get(i)))));
    }
  }

  private void forbid(Gap gap, Site site, Atom atom, List<Condition> clause) {
    if (waived.test(gap)) {
      waive(gap, site, atom, clause);
    } else {
      problem.require(clause);
    }
  }

  private void waive(Gap gap, Site site, Atom atom, List<Condition> clause) {
    problem.prefer(WAIVER, clause);
    waivers.add(new Lowered.Waiver(gap, site, atom, clause));
  }

  private Variable of(Atom atom) {
    return variables.get(atom.id());
  }

  private static boolean isSubset(BitSet inner, BitSet outer) {
    BitSet rest = (BitSet) inner.clone();
    rest.andNot(outer);
    return rest.isEmpty();
  }

  private static int root(int[] parent, int atom) {
    int node = atom;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
