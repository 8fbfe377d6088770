package dev.opsis.typing.internal.problem;

import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;

/** A program that could show a secret. */
public sealed interface PrivacyProblem extends SourceProblem {

  /** {@code role} is what the type is used as, such as "a side of ~+". */
  record NotOblivious(String role, Term type) implements PrivacyProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, role + " must be oblivious")
          .mismatch("an oblivious type", Show.term(type))
          .help(
              "oblivious types are made of unit, ~bool, ~int, ~long and OADTs at a view, with ~* and ~+");
    }
  }

  record NotPublic(String role, Term type) implements PrivacyProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, role + " must be public")
          .mismatch("a public type", Show.term(type))
          .help(
              "public types are made of unit, bool, int, long, uint and data types, with * and +");
    }
  }

  record ShowsBranch(Term type) implements PrivacyProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "the result would show which branch the secret chose")
          .mismatch("an oblivious type", Show.term(type))
          .help(
              "return an oblivious type, or merge pairs, functions and Ψ-types with %if ~bool TYPE");
    }
  }

  record NotMergeable(Term type, Term part) implements PrivacyProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span, "a secret cannot choose between two values of " + Show.term(type))
          .help(
              part instanceof Psi psi
                  ? "define " + psi.oadt() + "#join and " + psi.oadt() + "#reshape"
                  : Show.term(part) + " is not mergeable; hide it behind ~int, ~bool or a Ψ-type");
    }
  }

  record LeakInSafeCode(String name) implements PrivacyProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span, "`" + name + "` may reveal a secret, so only a fn' may mention it")
          .help("compute on the secret instead, or make this function a fn'");
    }
  }

  record LeakInType() implements PrivacyProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "a type cannot depend on a fn' or a retraction")
          .help("bind the revealed value with let, and keep it out of the result's type");
    }
  }
}
