package dev.opsis.proofs.generators;

import com.google.common.collect.Lists;
import dev.opsis.lifting.emit.Listing;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.CaseSizes;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Public functions over a library, goals for them, and the seed and the size of their inputs. */
public record ProgramCase(
    Library library, List<Definition.Fn> functions, Map<String, Goal> goals, long seed, int size) {
  /** A case whose inputs have size 2. */
  public ProgramCase(
      Library library, List<Definition.Fn> functions, Map<String, Goal> goals, long seed) {
    this(library, functions, goals, seed, 2);
  }

  /** Recursive and higher-order functions, with goals that can mostly be met. */
  public static ProgramCase generate(Choices choices) {
    return of(choices, 4 + choices.below(8), 7, 2);
  }

  /** Functions with few enough policies to try them all, with many goals. */
  public static ProgramCase small(Choices choices) {
    return choices.oneIn(2) ? of(choices, 2 + choices.below(6), 3, 7) : tangled(choices);
  }

  /** Functions that call each other freely, so they may not end, with a goal at each policy. */
  private static ProgramCase tangled(Choices choices) {
    Library library = Library.generate(choices);
    List<Definition.Fn> functions =
        choices.nested(() -> new PublicFunctions(choices, library, 5).tangle());
    Map<String, Goal> goals = new LinkedHashMap<>();
    for (Term result : List.of(Base.INT, Base.OINT)) {
      for (Definition.Fn fn : functions) {
        goals.put("~g" + goals.size(), new Goal(fn.name(), Terms.arrow(Base.OINT, result)));
      }
    }
    return new ProgramCase(library, functions, goals, 0);
  }

  /** Like {@link #generate}, with goals for one more function, which a command line could call. */
  public static ProgramCase firstOrder(Choices choices) {
    Library library = Library.generate(choices);
    List<Definition.Fn> functions =
        choices.oneIn(8)
            ? choices.nested(() -> new Chain(new PublicTerms(choices, library)).functions())
            : choices.nested(
                () -> new PublicFunctions(choices, library, 4 + choices.below(8)).withEntryPoint());
    Definition.Fn entry = functions.get(functions.size() - 1);
    Specifications types = new Specifications(choices, library);
    Map<String, Goal> goals = new LinkedHashMap<>();
    goals.put("~g0", new Goal(entry.name(), types.hidden(entry.type())));
    goals.put("~g1", new Goal(entry.name(), types.policy(entry.type())));
    return new ProgramCase(library, functions, goals, choices.seed());
  }

  /** The library and the functions, with {@code structures} in the place of the library. */
  public Program program(Program structures) {
    return structures.with(functions);
  }

  /** The functions and a {@code %lift} for each of these goals, as source to follow the library. */
  public String source(Map<String, Goal> wanted) {
    StringBuilder text = new StringBuilder();
    for (Definition.Fn fn : functions) {
      text.append(
          "fn %s : %s = %s\n"
              .formatted(fn.name(), Printer.source(fn.type()), Listing.of(fn.body())));
    }
    wanted.forEach(
        (name, goal) ->
            text.append(
                "fn %s : %s = %%lift %s\n"
                    .formatted(name, Printer.source(goal.policy()), goal.function())));
    return text.toString();
  }

  @Override
  public String toString() {
    return library + "\n" + source(goals);
  }

  private static ProgramCase of(Choices choices, int size, int maxAtoms, int maxGoals) {
    Library library = Library.generate(choices);
    List<Definition.Fn> functions =
        choices.nested(() -> new PublicFunctions(choices, library, size).generate(maxAtoms));
    Specifications types = new Specifications(choices, library);
    Definition.Fn last = functions.get(functions.size() - 1);
    Map<String, Goal> goals = new LinkedHashMap<>();
    goals.put("~g0", new Goal(last.name(), types.policy(last.type())));
    for (int more = Math.min(maxGoals, choices.below(2 * maxGoals + 1)); more > 0; more--) {
      Definition.Fn fn = choices.pick(Lists.reverse(functions));
      Term policy = choices.oneIn(2) ? types.any(fn.type()) : types.policy(fn.type());
      goals.put("~g" + goals.size(), new Goal(fn.name(), policy));
    }
    return new ProgramCase(
        library, functions, goals, choices.seed(), library.inputSize(CaseSizes.next(choices)));
  }
}
