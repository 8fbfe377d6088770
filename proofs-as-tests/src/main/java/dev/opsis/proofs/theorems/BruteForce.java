package dev.opsis.proofs.theorems;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.opsis.lifting.rules.Former;
import dev.opsis.proofs.generators.Library;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Mode;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.elab.MatchCopies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Every θ that the L-rules give to each function, found by trying every type for every variable. It
 * starts from all policies and drops those that fail until none does, which allows recursion.
 */
final class BruteForce {
  private static final int FUEL = 20_000;

  private final Structures structures;
  private final Witnesses witnesses;
  private final MatchCopies copies;
  private final Map<String, Set<Term>> policies = new HashMap<>();
  private final Map<Term, List<Term>> coercions = new HashMap<>();
  private final IdentityHashMap<Term, Map<List<Term>, Set<Term>>> memo = new IdentityHashMap<>();
  private final Map<List<Term>, Boolean> atoms = new HashMap<>();
  private int work;

  private BruteForce(Library library) {
    this.structures = library.structures();
    this.witnesses = new Witnesses(structures);
    this.copies = library.elaboration().matchCopies();
  }

  /** Empty when there are too many types to try. */
  static Optional<Map<String, Set<Term>>> policies(ProgramCase subject) {
    BruteForce search = new BruteForce(subject.library());
    for (Definition.Fn fn : subject.functions()) {
      search.policies.put(fn.name(), Set.copyOf(search.compatible(fn.type())));
    }
    for (boolean dropped = true; dropped && search.work < FUEL; ) {
      dropped = false;
      for (Definition.Fn fn : subject.functions()) {
        search.memo.clear();
        Set<Term> feasible = search.types(fn.body(), List.of());
        dropped |= !feasible.equals(search.policies.put(fn.name(), feasible));
      }
    }
    return search.work < FUEL ? Optional.of(search.policies) : Optional.empty();
  }

  /** The types of a term, where {@code gamma} gives that of each de Bruijn index. */
  private Set<Term> types(Term e, List<Term> gamma) {
    List<Term> key = new ArrayList<>();
    relevant(e, 0, gamma, key);
    Map<List<Term>, Set<Term>> known = memo.computeIfAbsent(e, unused -> new HashMap<>());
    Set<Term> types = known.get(key);
    if (types == null) {
      types = new HashSet<>();
      for (Term theta : work++ < FUEL ? uncoerced(e, gamma) : Set.<Term>of()) {
        types.addAll(coercions.computeIfAbsent(theta, this::coercionsOf));
      }
      known.put(key, types);
    }
    return types;
  }

  private Set<Term> uncoerced(Term e, List<Term> gamma) {
    Set<Term> types = new HashSet<>();
    if (e instanceof Bound x) {
      types.add(gamma.get(x.index()));
    } else if (e instanceof Global f) {
      types.addAll(requireNonNull(policies.get(f.name())));
    } else if (e instanceof Lam t) {
      for (Term domain : compatible(t.domain())) {
        under(domain, t.body(), gamma).forEach(result -> types.add(Terms.arrow(domain, result)));
      }
    } else if (e instanceof App t) {
      Set<Term> arguments = types(t.argument(), gamma);
      for (Term function : types(t.function(), gamma)) {
        if (function instanceof Pi pi && arguments.contains(pi.domain())) {
          types.add(pi.codomain().body());
        }
      }
    } else if (e instanceof Let t) {
      types(t.value(), gamma).forEach(bound -> types.addAll(under(bound, t.body(), gamma)));
    } else if (e instanceof If || e instanceof Match || e instanceof Case) {
      branches(e, gamma, types);
    } else {
      data(e, gamma, types);
    }
    return types;
  }

  private void branches(Term e, List<Term> gamma, Set<Term> types) {
    for (Term scrutinee : types(Terms.subterms(e).get(0), gamma)) {
      List<Set<Term>> arms = new ArrayList<>();
      boolean merges = scrutinee == Base.OBOOL;
      if (e instanceof If t) {
        arms = List.of(types(t.onTrue(), gamma), types(t.onFalse(), gamma));
      } else if (e instanceof Case t && scrutinee instanceof Sum sum) {
        arms =
            List.of(under(sum.left(), t.onLeft(), gamma), under(sum.right(), t.onRight(), gamma));
      } else if (e instanceof Match t) {
        List<Term> fields = Lists.transform(t.constructors(), Constructor::argumentType);
        if (scrutinee instanceof Psi psi) {
          fields = structures.matchArguments(psi.oadt()).orElse(List.of());
          merges = !fields.isEmpty() && copies.requiresMerge(psi.oadt());
        }
        for (int i = 0; i < fields.size(); i++) {
          arms.add(under(fields.get(i), t.arms().get(i), gamma));
        }
      }
      for (Term theta : arms.isEmpty() ? Set.<Term>of() : arms.get(0)) {
        if (arms.stream().allMatch(arm -> arm.contains(theta))
            && (!merges || witnesses.merge(theta).isPresent())) {
          types.add(theta);
        }
      }
    }
  }

  private void data(Term e, List<Term> gamma, Set<Term> types) {
    if (e instanceof Pair t) {
      for (Term left : types(t.left(), gamma)) {
        types(t.right(), gamma).forEach(right -> types.add(new Product(left, right)));
      }
    } else if (e instanceof Proj t) {
      types(t.pair(), gamma).forEach(pair -> types.add(part(pair, t.side())));
    } else if (e instanceof Inj t) {
      Set<Term> payloads = types(t.payload(), gamma);
      compatible(t.type()).stream()
          .filter(sum -> payloads.contains(part(sum, t.side())))
          .forEach(types::add);
    } else if (e instanceof Ctor t) {
      Set<Term> arguments = types(t.argument(), gamma);
      for (Term result : compatible(new DataType(t.constructor().owner()))) {
        Optional<Term> fields =
            result instanceof Psi psi
                ? structures.introArgument(psi.oadt(), t.constructor())
                : Optional.of(t.constructor().argumentType());
        fields.filter(arguments::contains).ifPresent(unused -> types.add(result));
      }
    } else if (e instanceof Unary t) {
      UnaryOp twin = t.op().twin().orElseThrow();
      types(t.operand(), gamma)
          .forEach(
              operand -> types.add(operand == twin.operand() ? twin.result() : t.op().result()));
    } else if (e instanceof Binary t) {
      Set<Term> rights = types(t.right(), gamma);
      for (Term operand : types(t.left(), gamma)) {
        if (rights.contains(operand) && (operand instanceof Base || operand.equals(t.type()))) {
          types.add(t.op().result(operand));
        }
      }
    } else {
      types.add(new Kernel(new Program(List.of())).typeOf(e, Mode.SAFE));
    }
  }

  private Set<Term> under(Term bound, Scope scope, List<Term> gamma) {
    List<Term> extended = new ArrayList<>(List.of(bound));
    extended.addAll(gamma);
    return types(scope.body(), extended);
  }

  private List<Term> coercionsOf(Term theta) {
    List<Term> candidates = compatible(structures.erase(theta).orElseThrow());
    work += candidates.size() / 16;
    return candidates.stream().filter(other -> coerces(theta, other)).toList();
  }

  private boolean coerces(Term from, Term to) {
    Former.Parts a = Former.split(from);
    Former.Parts b = Former.split(to);
    if (a == null || b == null) {
      return atoms.computeIfAbsent(
          List.of(from, to), unused -> witnesses.coerce(from, to).isPresent());
    }
    return (a.former() == Former.ARROW ? coerces(b.left(), a.left()) : coerces(a.left(), b.left()))
        && coerces(a.right(), b.right());
  }

  private List<Term> compatible(Term simple) {
    List<Term> all = new ArrayList<>();
    Former.Parts parts = Former.split(simple);
    if (parts != null) {
      for (Term left : compatible(parts.left())) {
        compatible(parts.right()).forEach(right -> all.add(parts.former().of(left, right)));
      }
      return all;
    }
    all.add(simple);
    if (simple == Base.INT || simple == Base.LONG || simple == Base.BOOL) {
      all.add(simple == Base.INT ? Base.OINT : simple == Base.LONG ? Base.OLONG : Base.OBOOL);
    } else if (simple instanceof DataType) {
      structures.oadtsFor(simple).forEach(oadt -> all.add(new Psi(oadt)));
    }
    return all;
  }

  private static Term part(Term type, Side side) {
    return side.pick(Terms.subterms(type).get(0), Terms.subterms(type).get(1));
  }

  /** The types of the variables that occur, which are all that the answer depends on. */
  private static Term relevant(Term e, int depth, List<Term> gamma, List<Term> key) {
    if (e.reach() > depth && e instanceof Bound x) {
      key.add(gamma.get(x.index() - depth));
    }
    return e.reach() > depth ? e.map((part, inner) -> relevant(part, inner, gamma, key), depth) : e;
  }
}
