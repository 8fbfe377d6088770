package dev.opsis.proofs.generators;

import dev.opsis.lifting.rules.Former;
import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Public functions in groups. A function may call any in an earlier group, and any in its own on a
 * field of its first argument, so every call ends, whether it is lifted or not.
 */
final class PublicFunctions {
  private final Choices choices;
  private final PublicTerms terms;
  private final int size;
  private final List<Definition.Fn> functions = new ArrayList<>();
  private Context earlier = Context.EMPTY;

  PublicFunctions(Choices choices, Library library, int size) {
    this.choices = choices;
    this.terms = new PublicTerms(choices, library);
    this.size = size;
  }

  List<Definition.Fn> generate(int maxAtoms) {
    for (int groups = 1 + choices.below(3); groups > 0; groups--) {
      functions.addAll(choices.nested(() -> group(() -> signature(maxAtoms))));
    }
    return functions;
  }

  /** Functions of which the last takes atomic arguments, and returns no function. */
  List<Definition.Fn> withEntryPoint() {
    for (int groups = choices.below(2); groups > 0; groups--) {
      functions.addAll(choices.nested(() -> group(() -> signature(5))));
    }
    functions.addAll(choices.nested(() -> group(this::firstOrder)));
    return functions;
  }

  /** Trios of functions on integers, which each call two of the three and return one value. */
  List<Definition.Fn> tangle() {
    int count = 3 * (1 + choices.below(4));
    for (int i = 0; i < count; i++) {
      int first = i - i % 3;
      Term body = choices.nested(() -> Terms.lam("v", Base.INT, v -> calls(List.of(v), first)));
      functions.add(new Definition.Fn("f" + i, Terms.arrow(Base.INT, Base.INT), body, false, 0));
    }
    return functions;
  }

  private Term calls(List<Term> values, int first) {
    if (values.size() == 3) {
      return choices.pick(values);
    }
    Term argument = choices.oneIn(8) ? new IntLit(0) : values.get(0);
    Term call = new App(new Global("f" + (first + choices.below(3))), argument);
    return Terms.let(
        "r", call, r -> calls(Stream.concat(values.stream(), Stream.of(r)).toList(), first));
  }

  private Term firstOrder() {
    List<Term> atoms = new ArrayList<>(List.of(Base.INT, Base.LONG, Base.BOOL));
    Term data = choices.pick(terms.library.types());
    atoms.addAll(List.of(data, data, choices.pick(terms.library.types())));
    Term result =
        choices.oneIn(4)
            ? new Product(choices.pick(atoms), choices.pick(atoms))
            : choices.pick(atoms);
    return Terms.arrow(
        List.of(choices.oneIn(4) ? Base.INT : data, Base.INT, choices.pick(atoms)), result);
  }

  private List<Definition.Fn> group(Supplier<Term> signature) {
    Map<String, Term> signatures = new LinkedHashMap<>();
    for (int count = choices.oneIn(3) ? 2 : 1; count > 0; count--) {
      signatures.put("f" + (functions.size() + signatures.size()), choices.nested(signature));
    }
    List<Definition.Fn> group = new ArrayList<>();
    signatures.forEach(
        (name, type) -> {
          Term body = choices.nested(() -> body(earlier, type, null, signatures));
          group.add(new Definition.Fn(name, type, body, false, 0));
        });
    signatures.forEach((name, type) -> earlier = earlier.with(new Global(name), type));
    return group;
  }

  private Term signature(int maxAtoms) {
    List<Term> parameters = new ArrayList<>();
    if (!choices.oneIn(4)) {
      parameters.add(choices.pick(terms.library.types()));
    }
    Term result = terms.type(Context.EMPTY, choices.oneIn(2) ? 1 : 0);
    for (int more = choices.pick(List.of(0, 1, 1, 1, 2)) + 1 - parameters.size();
        more > 0;
        more--) {
      parameters.add(choices.oneIn(2) ? compoundParameter() : terms.type(Context.EMPTY, 1));
      if (Former.atoms(Terms.arrow(parameters, result)).size() > maxAtoms) {
        parameters.remove(parameters.size() - 1);
      }
    }
    return Terms.arrow(parameters, result);
  }

  /** A function or a pair that holds data, so that a policy can nest a Ψ-type in it. */
  private Term compoundParameter() {
    Term data = choices.pick(terms.library.types());
    Term other = terms.type(Context.EMPTY, 0);
    return choices.pick(
        List.of(
            Terms.arrow(data, other),
            Terms.arrow(other, data),
            Terms.arrow(data, data),
            new Product(other, data)));
  }

  private Term body(
      Context context, Term type, Context.@Nullable Entry first, Map<String, Term> group) {
    if (type instanceof Pi pi && (first == null || !choices.oneIn(6))) {
      return Terms.lam(
          first == null ? "v" : "a",
          pi.domain(),
          x -> {
            Context.Entry subject = first == null ? new Context.Entry(x, pi.domain()) : first;
            return body(context.with(x, pi.domain()), pi.codomain().body(), subject, group);
          });
    } else if (first != null && first.type() instanceof DataType data && !choices.oneIn(5)) {
      return terms.match(
          context,
          first.term(),
          data,
          type,
          size,
          (inner, field) -> withCalls(inner, field, group));
    }
    return terms.term(context, type, size);
  }

  private static Context withCalls(Context context, Context.Entry field, Map<String, Term> group) {
    Context extended = context;
    for (Map.Entry<String, Term> function : group.entrySet()) {
      if (field.type() instanceof DataType
          && function.getValue() instanceof Pi pi
          && pi.domain().equals(field.type())) {
        extended =
            extended.with(
                new App(new Global(function.getKey()), field.term()), pi.codomain().body());
      }
    }
    return extended;
  }
}
