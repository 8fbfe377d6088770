package dev.opsis.proofs.bugs;

import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.rules.AlgorithmicRules;
import dev.opsis.lifting.rules.Anf;
import dev.opsis.lifting.rules.Generation;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.lifting.rules.Template;
import dev.opsis.lifting.rules.TypedMacros;
import dev.opsis.lifting.search.GoalSearch;
import dev.opsis.lifting.search.Instances;
import dev.opsis.lifting.search.Policies;
import dev.opsis.lifting.search.SchemeTable;
import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.elab.MatchCopies;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

final class LiftingBugs {
  private LiftingBugs() {}

  static List<Bug> all() {
    return List.of(
        rule(
            "A-If swaps its branches",
            new AlgorithmicRules() {
              @Override
              protected Template ite(Anf.Ite e, Placeholder x, Generation gamma) {
                return super.ite(
                    new Anf.Ite(e.condition(), e.onFalse(), e.onTrue(), e.site()), x, gamma);
              }
            }),
        rule(
            "A-Op swaps its operands",
            new AlgorithmicRules() {
              @Override
              protected Template operator(Anf.Operate e, Placeholder x, Generation gamma) {
                return super.operator(
                    new Anf.Operate(e.op(), e.right(), e.left(), e.site()), x, gamma);
              }
            }),
        rule(
            "A-Proj forgets the type of the part",
            new AlgorithmicRules() {
              @Override
              protected Template proj(Anf.Project e, Placeholder x, Generation gamma) {
                return super.proj(e, gamma.fresh(x.resolve(Placeholder.Atom::erasure)), gamma);
              }
            }),
        rule(
            "A-Var never coerces a scrutinee",
            new AlgorithmicRules() {
              @Override
              protected Template match(Anf.Eliminate e, Placeholder x, Generation gamma) {
                Anf.Var exact = new Anf.Var(e.scrutinee().local(), Anf.Use.EXACT, e.site());
                return super.match(
                    new Anf.Eliminate(exact, e.constructors(), e.arms(), e.site()), x, gamma);
              }
            }),
        rule(
            "A-App forgets the result type",
            new AlgorithmicRules() {
              @Override
              protected Template app(Anf.Apply e, Placeholder x, Generation gamma) {
                return super.app(e, gamma.fresh(x.resolve(Placeholder.Atom::erasure)), gamma);
              }
            }),
        rule(
            "A-Fun calls the public function",
            new AlgorithmicRules() {
              @Override
              protected Template fun(Anf.Fun e, Placeholder x, Generation gamma) {
                return sigma -> new Global(e.name());
              }
            }),
        bug(
            "%match does not need a mergeable result",
            new Lifter() {
              @Override
              protected Instances instances(Program program, Predicate<String> matchMerges) {
                return new Instances(program, oadt -> false);
              }
            }),
        bug(
            "every Ψ-type is mergeable",
            new Lifter() {
              @Override
              protected Instances instances(Program program, Predicate<String> matchMerges) {
                return new Instances(program, matchMerges) {
                  @Override
                  public boolean isMergeable(Term atom) {
                    return atom instanceof Psi || super.isMergeable(atom);
                  }
                };
              }
            }),
        bug(
            "%↑ drops coercions between Ψ-types",
            new Lifter() {
              @Override
              protected TypedMacros macros(Witnesses witnesses, MatchCopies copies) {
                return new TypedMacros(witnesses, copies) {
                  @Override
                  public Term coerce(Term from, Term to, Term term) {
                    return from instanceof Psi ? term : super.coerce(from, to, term);
                  }
                };
              }
            }),
        search(
            "the search keeps what it solved by assuming a refuted goal",
            catalogue ->
                new GoalSearch(catalogue) {
                  @Override
                  protected void forgetCallersOf(Goal goal) {}
                }),
        search(
            "a refutation rules out easier goals too",
            catalogue ->
                new GoalSearch(catalogue) {
                  @Override
                  protected Policies noEasierThan(Policies refuted) {
                    return refuted.orHarder().orEasier();
                  }
                }));
  }

  private static Bug rule(String description, AlgorithmicRules rules) {
    return bug(
        description,
        new Lifter() {
          @Override
          protected AlgorithmicRules rules() {
            return rules;
          }
        });
  }

  private static Bug search(String description, Function<SchemeTable, GoalSearch> search) {
    return bug(
        description,
        new Lifter() {
          @Override
          protected GoalSearch search(SchemeTable catalogue) {
            return search.apply(catalogue);
          }
        });
  }

  private static Bug bug(String description, Lifter lifter) {
    return new Bug("lifting", description, with(lifter));
  }

  static Calculus with(Lifter lifter) {
    return new Calculus() {
      @Override
      public Lifter lifter() {
        return lifter;
      }
    };
  }
}
