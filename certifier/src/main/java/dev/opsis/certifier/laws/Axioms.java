package dev.opsis.certifier.laws;

import dev.opsis.logrel.Related;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The axioms of one OADT, as laws. Here v ≼ k says that k is a valid view of v, k ⊑ k' orders the
 * views, and ~v is any value of the oblivious type. Each needs the instances that it names.
 */
public record Axioms(Program program, Structures structures, String oadt) {
  private static final List<Law.Hint> NO_HINTS = List.of();

  public Axioms(Program program, String oadt) {
    this(program, program.structures(), oadt);
  }

  /** The constructors of the data type that the OADT hides. */
  public List<Constructor> constructors() {
    return program.data(((DataType) structures.publicType(oadt)).name()).constructors();
  }

  /** A-O1: if v ≼ k, then r k (s k v) is v. */
  public List<Law> section() {
    Law.Builder law = new Law.Builder();
    Free k = law.anyView("k", oadt, NO_HINTS);
    Free v = validValue(law, k);
    law.let("_", call(Method.SECTION, k, v));
    return List.of(law.conclude(roundTrip(v, k)));
  }

  /** A-O2: r k ~v ≼ k. */
  public List<Law> retraction() {
    Law.Builder law = new Law.Builder();
    Free k = law.anyView("k", oadt, NO_HINTS);
    return List.of(law.conclude(valid(retracted(law, k, anySecret(law, k)), k)));
  }

  /** A-O3: v ≼ view v. */
  public List<Law> view() {
    Law.Builder law = new Law.Builder();
    Free v = law.anyValue("v", structures.publicType(oadt), List.of(this::atSomeView));
    Free k = law.letView("k", oadt, call(Method.VIEW, v), !statesValidity());
    return List.of(law.conclude(valid(v, k)));
  }

  /** A-R1: ⊑ is reflexive, antisymmetric and transitive. */
  public List<Law> partialOrder() {
    Law.Builder reflexive = new Law.Builder();
    Free k = reflexive.anyView("k", oadt, NO_HINTS);

    Law.Builder antisymmetric = new Law.Builder();
    Free a = antisymmetric.anyView("k1", oadt, NO_HINTS);
    Free b = above(antisymmetric, "k2", a);
    antisymmetric.assume(leq(b, a));

    Law.Builder transitive = new Law.Builder();
    Free low = transitive.anyView("k1", oadt, NO_HINTS);
    Free high = above(transitive, "k3", above(transitive, "k2", low));
    Term viewsAreEqual = new Binary(BinaryOp.EQ, program.oadt(oadt).view(), a, b);
    return List.of(
        reflexive.conclude(leq(k, k)),
        antisymmetric.conclude(holds(viewsAreEqual)),
        transitive.conclude(leq(low, high)));
  }

  /** A-R2: k1 ⊑ k1 ⊔ k2 and k2 ⊑ k1 ⊔ k2. */
  public List<Law> upperBound() {
    return alongJoin(false, (law, k, joined) -> leq(k, joined));
  }

  /**
   * A-R3: if v ≼ k and k ⊑ k', then v ≼ k'. Without {@code #leq}, the joins generate ⊑, so it is
   * enough that each step from an operand to the join keeps v valid.
   */
  public List<Law> monotonicity() {
    if (!structures.has(oadt, Method.LEQ)) {
      return alongJoin(!statesValidity(), (law, k, joined) -> valid(validValue(law, k), joined));
    }
    Law.Builder law = new Law.Builder();
    Free k = law.anyView("k", oadt, NO_HINTS);
    Free larger = above(law, "k'", k);
    return List.of(law.conclude(valid(validValue(law, k), larger)));
  }

  /** A-R4: if r k ~v is v and v ≼ k', then r k' (reshape k k' ~v) is v. */
  public List<Law> reshape() {
    Law.Builder law = new Law.Builder();
    Free to = law.anyView("k'", oadt, NO_HINTS);
    Free from = law.anyView("k", oadt, related(to));
    // A value that is valid at k', concealed at k, makes a reshape to a smaller view apply.
    Law.Hint fitsBoth =
        (g, evaluate) -> evaluate.apply(call(Method.SECTION, from, at(to).draw(g, evaluate)));
    Free secret = law.anyValue("~v", new OadtApp(oadt, from), List.of(fitsBoth));
    Free v = retracted(law, from, secret);
    law.assume(valid(v, to));
    Term reshaped = call(Method.RESHAPE, from, to, secret);
    law.let("_", reshaped);
    return List.of(law.conclude(new Law.Equation(call(Method.RETRACTION, to, reshaped), v)));
  }

  /** A-I1: if ~x stands for x, then {@code ~T#C ~x} stands for {@code C x}. */
  public List<Law> introduction(Constructor constructor) {
    return standsFor(
        Structures.intro(oadt, constructor),
        Terms.lam("x", constructor.argumentType(), x -> new Ctor(constructor, x)));
  }

  /** A-C1: if ~x stands for x, then so does {@code ~T#~U#coerce ~x}. */
  public List<Law> coercion(String target) {
    return standsFor(
        Structures.coercion(oadt, target), Terms.lam("x", structures.publicType(oadt), x -> x));
  }

  /**
   * A-E1: if r k ~v is {@code C x}, then {@code ~T#match} gives what the branch for C gives on a ~x
   * that stands for x. 'a is parametric, so branches that rebuild the value show what was selected.
   */
  public List<Law> elimination() {
    List<Term> fields = structures.matchArguments(oadt).orElseThrow();
    Law.Builder law = new Law.Builder();
    Free k = law.anyView("k", oadt, NO_HINTS);
    Free secret = anySecret(law, k);
    Free v = retracted(law, k, secret);
    Term match = call(Method.MATCH, new PsiPair(oadt, k, secret));
    for (Constructor constructor : constructors()) {
      Term theta = fields.get(constructor.index());
      match =
          new App(
              match,
              Terms.lam(
                  "x",
                  theta,
                  x ->
                      Reveal.then(
                          structures, theta, x, argument -> new Ctor(constructor, argument))));
    }
    law.let("_", match);
    return List.of(law.conclude(new Law.Equation(match, v)));
  }

  private List<Law> standsFor(Global instance, Term source) {
    Term theta = program.function(instance.name()).type();
    return List.of(
        new Refinement(new Related(source, instance), theta).law(structures).orElseThrow());
  }

  private interface Edge {
    Law.Equation conclusion(Law.Builder law, Free operand, Free joined);
  }

  /** One law for each operand of a join. */
  private List<Law> alongJoin(boolean needsType, Edge edge) {
    return Arrays.stream(Side.values())
        .map(
            side -> {
              Law.Builder law = new Law.Builder();
              Free first = law.anyView("k1", oadt, NO_HINTS);
              Free second = law.anyView("k2", oadt, List.of(near(first)));
              Free joined = law.letView("k", oadt, call(Method.JOIN, first, second), needsType);
              return law.conclude(edge.conclusion(law, side.pick(first, second), joined));
            })
        .toList();
  }

  /** v ≼ k. Without {@code #valid}, A-O1 and A-O2 leave one choice: v survives the round trip. */
  public Law.Equation valid(Term v, Term k) {
    return statesValidity() ? holds(call(Method.VALID, v, k)) : roundTrip(v, k);
  }

  private boolean statesValidity() {
    return structures.has(oadt, Method.VALID);
  }

  private Law.Equation roundTrip(Term v, Term k) {
    return new Law.Equation(call(Method.RETRACTION, k, call(Method.SECTION, k, v)), v);
  }

  private Law.Equation leq(Term k1, Term k2) {
    return holds(call(Method.LEQ, k1, k2));
  }

  private static Law.Equation holds(Term condition) {
    return new Law.Equation(condition, new BoolLit(true));
  }

  private Free anySecret(Law.Builder law, Term k) {
    return law.anyValue("~v", new OadtApp(oadt, k), NO_HINTS);
  }

  private Free retracted(Law.Builder law, Term k, Term secret) {
    return law.let("v", call(Method.RETRACTION, k, secret));
  }

  /** Any v with v ≼ k. Without {@code #valid}, each of those is a retraction at k. */
  private Free validValue(Law.Builder law, Free k) {
    Term type = structures.publicType(oadt);
    Law.Hint nearly = (g, evaluate) -> g.near(at(k).draw(g, evaluate), type);
    Law.Hint atNearView = (g, evaluate) -> at(near(k).draw(g, evaluate)).draw(g, evaluate);
    Free v =
        statesValidity()
            ? law.anyValue("v", type, List.of(at(k), nearly, atNearView))
            : retracted(law, k, anySecret(law, k));
    law.assume(valid(v, k));
    return v;
  }

  /** Any view k' with k ⊑ k'. */
  private Free above(Law.Builder law, String name, Free k) {
    Free larger = law.anyView(name, oadt, related(k));
    law.assume(leq(k, larger));
    return larger;
  }

  /** Views that are likely to be comparable with k. */
  private List<Law.Hint> related(Free k) {
    Law.Hint joined = (g, evaluate) -> evaluate.apply(call(Method.JOIN, k, g.view(oadt)));
    return structures.has(oadt, Method.JOIN) ? List.of(near(k), joined) : List.of(near(k));
  }

  private Law.Hint near(Free k) {
    return (g, evaluate) -> g.viewNear(oadt, evaluate.apply(k));
  }

  private Law.Hint at(Term k) {
    return (g, evaluate) ->
        evaluate.apply(call(Method.RETRACTION, k, g.value(new OadtApp(oadt, evaluate.apply(k)))));
  }

  private Term atSomeView(Generators g, UnaryOperator<Term> evaluate) {
    return at(g.view(oadt)).draw(g, evaluate);
  }

  private Term call(Method method, Term... arguments) {
    return Terms.apply(method.of(oadt), arguments);
  }
}
