package dev.opsis.proofs.bugs;

import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Kind;
import java.util.List;
import java.util.function.Function;

final class TypingBugs {
  private TypingBugs() {}

  static List<Bug> all() {
    return List.of(
        leaks("T-Mux", "allows a public result"),
        leaks("T-OMatch", "allows a public result"),
        leaks("T-Sec", "allows a retraction in safe code"),
        leaks("T-Fun", "allows a leaky function in safe code"),
        anyKind("K-OSum", "allows a public payload"),
        anyKind("K-OProd", "allows a public part"),
        anyKind("K-If", "allows a public branch"),
        anyKind("T-Arb", "allows a public type"),
        anyKind("T-Op", "allows = on pairs of secrets"),
        converts(
            "T-App does not check its argument", (rule, found, expected) -> rule.equals("T-App")),
        converts(
            "T-Ctor does not check its fields", (rule, found, expected) -> rule.equals("T-Ctor")),
        converts(
            "T-OInj does not check its payload", (rule, found, expected) -> rule.equals("T-OInj")),
        converts(
            "T-OMatch does not check its arms", (rule, found, expected) -> rule.equals("T-OMatch")),
        converts(
            "T-Match does not check its arms", (rule, found, expected) -> rule.equals("T-Match")),
        converts(
            "T-Mux does not compare its branches",
            (rule, found, expected) -> rule.equals("T-Mux") && expected != Base.OBOOL),
        converts(
            "T-If takes a secret condition",
            (rule, found, expected) ->
                rule.equals("T-If") && found == Base.OBOOL && expected == Base.BOOL),
        converts(
            "T-PsiPair does not check its payload",
            (rule, found, expected) -> rule.equals("T-PsiPair") && expected instanceof OadtApp),
        converts(
            "T-Conv ignores views",
            (rule, found, expected) ->
                found instanceof OadtApp a
                    && expected instanceof OadtApp b
                    && a.oadt().equals(b.oadt())),
        bug(
            "K-Psi is oblivious",
            program ->
                new Kernel(program) {
                  @Override
                  protected Kind kPsi(Psi type) {
                    return Kind.OBLIVIOUS;
                  }
                }));
  }

  private interface Excuse {
    boolean test(String rule, Term found, Term expected);
  }

  private static Bug leaks(String rule, String description) {
    return bug(
        rule + " " + description,
        program ->
            new Kernel(program) {
              @Override
              protected void leak(String failed, String reason) {
                if (!failed.equals(rule)) {
                  super.leak(failed, reason);
                }
              }
            });
  }

  private static Bug anyKind(String rule, String description) {
    return bug(
        rule + " " + description,
        program ->
            new Kernel(program) {
              @Override
              protected void kSub(String asking, Term type, Kind wanted) {
                super.kSub(asking, type, asking.equals(rule) ? Kind.MIXED : wanted);
              }
            });
  }

  private static Bug converts(String description, Excuse excuse) {
    return bug(
        description,
        program ->
            new Kernel(program) {
              @Override
              protected void tConv(String rule, Term found, Term expected) {
                if (!excuse.test(rule, found, expected)) {
                  super.tConv(rule, found, expected);
                }
              }
            });
  }

  private static Bug bug(String description, Function<Program, Kernel> kernel) {
    return new Bug(
        "typing",
        description,
        new Calculus() {
          @Override
          public Kernel kernel(Program program) {
            return kernel.apply(program);
          }
        });
  }
}
