package dev.opsis.proofs.generators;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.domains.DomainContextBase;

/**
 * The generators as jqwik takes them. Call a method for an {@link Arbitrary}, or put
 * {@code @Domain(Cases.class)} on a property and ask for a case by its type.
 */
public final class Cases extends DomainContextBase {
  /** Random data types with their OADTs. */
  @Provide
  public static Arbitrary<Library> libraries() {
    return of(Library::generate);
  }

  /** Closed, well-typed terms that reveal nothing. */
  @Provide
  public static Arbitrary<TermCase> safeTerms() {
    return of(TermCase::safe);
  }

  /** Closed, well-typed terms, of which some reveal their result. */
  public static Arbitrary<TermCase> safeOrLeakyTerms() {
    return of(TermCase::safeOrLeaky);
  }

  /** Terms that are well-typed but for one fault. */
  public static Arbitrary<TermCase> nearMisses() {
    return of(TermCase::nearMiss);
  }

  /** Instances of the kernel's rules, with each premise broken in turn. */
  @Provide
  public static Arbitrary<RuleCase> ruleInstances() {
    return of(RuleCase::generate);
  }

  /** Operations on values of right and wrong types. */
  @Provide
  public static Arbitrary<RedexCase> redexes() {
    return of(RedexCase::generate);
  }

  /** Pairs of open types or terms that are equal. */
  @Provide
  public static Arbitrary<EqualityCase> equalPairs() {
    return of(EqualityCase::equal);
  }

  /** Pairs of open types or terms that are equal, or only look so. */
  public static Arbitrary<EqualityCase> nearlyEqualPairs() {
    return of(EqualityCase::nearlyEqual);
  }

  /** Places inside branches, with terms that the conditions may make equal. */
  @Provide
  public static Arbitrary<BranchCase> branches() {
    return of(BranchCase::generate);
  }

  /** A place where a variable has been compared with a number. */
  @Provide
  public static Arbitrary<BoundCase> bounds() {
    return of(BoundCase::generate);
  }

  /** Source with nested patterns and every operator, and what it must compute. */
  @Provide
  public static Arbitrary<SurfaceCase> sources() {
    return of(SurfaceCase::generate);
  }

  /** Questions of equality that are long, deep or endless. */
  @Provide
  public static Arbitrary<EffortCase> hardQuestions() {
    return of(EffortCase::generate);
  }

  /** Pairs of compatible specification types. */
  @Provide
  public static Arbitrary<TypeCase> specifications() {
    return of(TypeCase::generate);
  }

  /** Data types with their derived structures. */
  @Provide
  public static Arbitrary<StructureCase> structures() {
    return of(StructureCase::generate);
  }

  /** Public functions, with policies to lift them to. */
  @Provide
  public static Arbitrary<ProgramCase> programs() {
    return of(ProgramCase::generate);
  }

  /** Programs with few enough policies to try them all. */
  public static Arbitrary<ProgramCase> smallPrograms() {
    return of(ProgramCase::small);
  }

  /** Programs whose lifted function a command line could call. */
  public static Arbitrary<ProgramCase> firstOrderPrograms() {
    return of(ProgramCase::firstOrder);
  }

  private static <C> Arbitrary<C> of(Generator<C> generator) {
    return generator.arbitrary();
  }
}
