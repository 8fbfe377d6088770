package dev.opsis.lifting.search;

import static dev.opsis.lifting.search.CompatibilityClass.PUBLIC;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.opsis.lifting.rules.Anf;
import dev.opsis.lifting.rules.Constraint;
import dev.opsis.lifting.rules.Former;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.lifting.rules.Placeholder.Leaf;
import dev.opsis.lifting.rules.Scheme;
import dev.opsis.lifting.rules.Site;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.Condition;
import dev.opsis.solver.ConstraintProblem;
import dev.opsis.solver.Partition;
import dev.opsis.solver.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Reduces every constraint of a scheme but its calls to clauses over atomic classes. */
final class SchemeEncoder implements Constraint.ConstraintVisitor {
  /** Far above any penalty, so that a gap is waived only when nothing else will do. */
  private static final int WAIVER = 10_000;

  private final Instances instances;
  private final Predicate<Gap> waived;
  private final ConstraintProblem problem = new ConstraintProblem();
  private final List<EncodedScheme.Waiver> waivers = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  private SchemeEncoder(Instances instances, Predicate<Gap> waived) {
    this.instances = instances;
    this.waived = waived;
  }

  static EncodedScheme encode(Scheme scheme, Instances instances, Predicate<Gap> waived) {
    SchemeEncoder encoder = new SchemeEncoder(instances, waived);
    encoder.declare(scheme);
    scheme.constraints().forEach(constraint -> constraint.accept(encoder));
    return new EncodedScheme(
        scheme, instances, encoder.problem, encoder.variables, encoder.waivers);
  }

  /** Atoms that must be equal share one variable. */
  private void declare(Scheme scheme) {
    Partition same = new Partition(scheme.atoms().size());
    for (Constraint constraint : scheme.constraints()) {
      if (constraint instanceof Constraint.Equal equal) {
        List<Leaf> right = equal.right().leaves();
        List<Leaf> left = equal.left().leaves();
        for (int i = 0; i < left.size(); i++) {
          same.merge(left.get(i).atom().id(), right.get(i).atom().id());
        }
      }
    }
    for (Atom atom : scheme.atoms()) {
      int root = same.least(atom.id());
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

  /** The two sides share their variables already. */
  @Override
  public void visit(Constraint.Equal c) {}

  /** {@link GoalSearch} solves the calls. */
  @Override
  public void visit(Constraint.Call c) {}

  @Override
  public void visit(Constraint.Public c) {
    c.type().leaves().forEach(leaf -> problem.require(List.of(of(leaf.atom()).is(PUBLIC))));
  }

  @Override
  public void visit(Constraint.Coerce c) {
    List<Leaf> from = c.from().leaves();
    List<Leaf> to = c.to().leaves();
    for (int i = 0; i < from.size(); i++) {
      if (from.get(i).covariant()) {
        coerce(from.get(i).atom(), to.get(i).atom(), c.use(), c.site());
      } else {
        coerce(to.get(i).atom(), from.get(i).atom(), Anf.Use.PLAIN, c.site());
      }
    }
  }

  @Override
  public void visit(Constraint.Ite c) {
    mergeable(of(c.condition()).is(PUBLIC), c.result(), c.site());
  }

  @Override
  public void visit(Constraint.Operator c) {
    problem.require(List.of(of(c.operand()).is(PUBLIC), of(c.result()).isNot(PUBLIC)));
    problem.require(List.of(of(c.operand()).isNot(PUBLIC), of(c.result()).is(PUBLIC)));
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
    relate(from, to, (a, b) -> targets.get(a).get(b));
  }

  /**
   * Allows only these pairs of values. The clauses go both ways, so that fixing either variable
   * narrows the other.
   */
  private void relate(Atom left, Atom right, BiPredicate<Integer, Integer> allowed) {
    support(of(left), of(right), allowed);
    support(of(right), of(left), (b, a) -> allowed.test(a, b));
  }

  private void support(Variable own, Variable other, BiPredicate<Integer, Integer> allowed) {
    for (int value = 0; value < own.size(); value++) {
      int mine = value;
      Condition partners = other.in(theirs -> allowed.test(mine, theirs));
      if (!partners.isTrivial()) {
        problem.require(List.of(own.isNot(value), partners));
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

  @Override
  public void visit(Constraint.Intro c) {
    CompatibilityClass type = instances.classOf(c.result());
    Map<Integer, Term> arguments = new HashMap<>(Map.of(PUBLIC, c.constructor().argumentType()));
    for (int member = PUBLIC + 1; member < type.size(); member++) {
      String oadt = ((Psi) type.member(member)).oadt();
      Optional<Term> argument = instances.structures().introArgument(oadt, c.constructor());
      if (argument.isPresent()) {
        arguments.put(member, argument.get());
      } else {
        Gap gap = new Gap.Missing(oadt, c.constructor().name());
        forbid(gap, c.site(), c.result(), List.of(of(c.result()).isNot(member)));
      }
    }
    determine(c.result(), c.argument(), arguments);
  }

  @Override
  public void visit(Constraint.Elim c) {
    CompatibilityClass type = instances.classOf(c.scrutinee());
    Map<Integer, List<Term>> branches = new HashMap<>();
    branches.put(PUBLIC, Lists.transform(c.fields(), fields -> fields.resolve(Atom::erasure)));
    BitSet merging = new BitSet();
    for (int member = PUBLIC + 1; member < type.size(); member++) {
      String oadt = ((Psi) type.member(member)).oadt();
      Optional<List<Term>> arguments = instances.structures().matchArguments(oadt);
      if (arguments.isPresent()) {
        branches.put(member, arguments.get());
        merging.set(member, instances.matchNeedsMergeableResult(oadt));
      } else {
        Gap gap = new Gap.Missing(oadt, Method.MATCH.suffix());
        forbid(gap, c.site(), c.scrutinee(), List.of(of(c.scrutinee()).isNot(member)));
        if (waived.test(gap)) {
          hide(of(c.scrutinee()).isNot(member), c.fields());
        }
      }
    }
    for (int i = 0; i < c.fields().size(); i++) {
      int branch = i;
      determine(
          c.scrutinee(), c.fields().get(i), Maps.transformValues(branches, all -> all.get(branch)));
    }
    mergeable(of(c.scrutinee()).in(member -> !merging.get(member)), c.result(), c.site());
  }

  /**
   * Keeps the fields of a waived {@code #match} secret. Were they public, the explanation would
   * blame the missing instance for a leak that defining it does not mend.
   */
  private void hide(Condition unless, List<Placeholder> branches) {
    for (Placeholder fields : branches) {
      for (Leaf leaf : fields.leaves()) {
        if (of(leaf.atom()).size() > 1) {
          problem.require(List.of(unless, of(leaf.atom()).isNot(PUBLIC)));
        }
      }
    }
  }

  /** The member that {@code head} takes decides the type of the fields, where the table says. */
  private void determine(Atom head, Placeholder fields, Map<Integer, Term> table) {
    Map<Integer, List<Term>> atoms = Map.copyOf(Maps.transformValues(table, Former::atoms));
    List<Leaf> leaves = fields.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      int position = i;
      CompatibilityClass type = instances.classOf(leaves.get(i).atom());
      relate(
          head,
          leaves.get(i).atom(),
          (member, field) -> {
            List<Term> wanted = atoms.get(member);
            return wanted == null || wanted.get(position).equals(type.member(field));
          });
    }
  }

  private void mergeable(Condition unless, Placeholder result, Site site) {
    if (result instanceof Atom atom) {
      mergeableAtom(unless, atom, site);
    } else if (((Placeholder.Compound) result).former() == Former.SUM) {
      Gap gap = new Gap.Unmergeable(result.resolve(Atom::erasure), site);
      forbid(gap, site, result.leaves().get(0).atom(), List.of(unless));
    } else {
      if (((Placeholder.Compound) result).former() == Former.PRODUCT) {
        mergeable(unless, result.part(Side.LEFT), site);
      }
      mergeable(unless, result.part(Side.RIGHT), site);
    }
  }

  private void mergeableAtom(Condition unless, Atom atom, Site site) {
    CompatibilityClass type = instances.classOf(atom);
    BitSet allowed = new BitSet();
    for (int member = 0; member < type.size(); member++) {
      // A public type is reported as unmergeable only if it has no private form to use instead.
      Gap gap = type.size() == 1 ? new Gap.Unmergeable(atom.erasure(), site) : null;
      if (type.member(member) instanceof Psi psi) {
        boolean joins = instances.structures().has(psi.oadt(), Method.JOIN);
        gap = new Gap.Missing(psi.oadt(), (joins ? Method.RESHAPE : Method.JOIN).suffix());
      }
      if (instances.isMergeable(type.member(member))) {
        allowed.set(member);
      } else if (gap != null && waived.test(gap)) {
        allowed.set(member);
        waive(gap, site, atom, List.of(unless, of(atom).isNot(member)));
      }
    }
    problem.require(List.of(unless, of(atom).in(allowed::get)));
  }

  private void forbid(Gap gap, Site site, Atom atom, List<Condition> clause) {
    if (waived.test(gap)) {
      waive(gap, site, atom, clause);
    } else {
      problem.require(clause);
    }
  }

  private void waive(Gap gap, Site site, Atom atom, List<Condition> clause) {
    problem.prefer(WAIVER << (2 * gap.rank()), clause);
    waivers.add(new EncodedScheme.Waiver(gap, site, atom, clause));
  }

  private Variable of(Atom atom) {
    return variables.get(atom.id());
  }
}
