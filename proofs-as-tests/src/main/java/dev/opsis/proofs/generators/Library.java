package dev.opsis.proofs.generators;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.derive.Deriver;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Random data types, each with three OADTs: by shape and by depth as derived, and a {@link
 * PartialOadt} that the second coerces to.
 */
public final class Library {
  /** The steps in which the type of an input must unfold. A list of 7 and a tree of depth 4 do. */
  static final int INPUT_STEPS = 160;

  private static final LoadingCache<Plan, Library> CACHE =
      CacheBuilder.newBuilder().maximumSize(300).build(CacheLoader.from(Library::new));

  private final Plan plan;
  private final ElaboratedFile elaboration;
  private final Structures structures;
  private final Map<OadtApp, Long> typeSteps = new ConcurrentHashMap<>();

  /** The declarations, and for each type the {@link PartialOadt} features as bits. */
  private record Plan(String dataTypes, List<Integer> features) {}

  private Library(Plan plan) {
    this.plan = plan;
    Program bare = Elaboration.of(Source.of("types", plan.dataTypes)).program();
    Deriver deriver = new Deriver(bare);
    StringBuilder text = new StringBuilder(plan.dataTypes + "\n");
    for (int i = 0; i < plan.features.size(); i++) {
      text.append(deriver.shape("t" + i));
      text.append(new PartialOadt(bare.data("t" + i), plan.features.get(i)).text());
    }
    this.elaboration = ElaboratedFile.of(Source.of("library", text.toString()));
    this.structures = elaboration.program().structures();
  }

  /** A library that the cases of one batch have in common. */
  public static Library generate(Choices choices) {
    return choices.shared(
        () -> {
          int count = 1 + choices.below(3);
          StringBuilder text = new StringBuilder();
          List<Integer> features = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            int index = i;
            text.append(choices.nested(() -> dataType(choices, index, count)));
            features.add(choices.below(PartialOadt.COMBINATIONS));
          }
          return CACHE.getUnchecked(new Plan(text.toString(), features));
        });
  }

  /** The library as it was checked. Its type is internal, and may change. */
  public ElaboratedFile elaboration() {
    return elaboration;
  }

  /** The data types, the OADTs and their instances. */
  public Program program() {
    return elaboration.program();
  }

  /** The Ψ-structures of the program. */
  public Structures structures() {
    return structures;
  }

  /** The random data types, without those that are views. */
  public List<Term> types() {
    return IntStream.range(0, plan.features.size())
        .<Term>mapToObj(i -> new DataType("t" + i))
        .toList();
  }

  /** The greatest depth up to {@code wanted} at which a type's OADT unfolds within some steps. */
  int depthWithin(int steps, int wanted, Term type) {
    int depth = 1;
    while (depth < wanted && stepsAt(((DataType) type).name(), depth + 1) <= steps) {
      depth++;
    }
    return depth;
  }

  /**
   * The size of inputs, up to {@code wanted}, at which a value of every type is cheap to run on.
   */
  int inputSize(int wanted) {
    return types().stream()
        .mapToInt(type -> depthWithin(INPUT_STEPS, wanted, type))
        .min()
        .orElseThrow();
  }

  /** Forgets every library, so that none outlives a change to the code that checked it. */
  static void forgetAll() {
    CACHE.invalidateAll();
  }

  private long stepsAt(String type, int depth) {
    return typeSteps.computeIfAbsent(
        new OadtApp("~" + type + "_depth", new UIntLit(depth)),
        app -> new Interpreter(program()).run(app, Padding.ZEROS, 2 * INPUT_STEPS).steps());
  }

  @Override
  public String toString() {
    return plan.dataTypes + "// with OADTs by shape and depth, and partial ones " + plan.features;
  }

  /**
   * The first constructor holds earlier types only, so every type has a value. At most three fields
   * are data, which keeps oblivious values small enough to run.
   */
  private static String dataType(Choices choices, int index, int count) {
    int constructors = choices.pick(List.of(1, 2, 2, 2, 2, 3, 3, 6));
    int dataFields = 0;
    List<String> declared = new ArrayList<>();
    for (int c = 0; c < constructors; c++) {
      StringBuilder text = new StringBuilder("ABCDEF".charAt(c) + "" + index);
      for (int f = choices.below(c == 0 || constructors > 3 ? 3 : 4) + (c == 1 ? 1 : 0);
          f > 0;
          f--) {
        boolean data =
            dataFields < 3 && (c == 0 ? index > 0 && choices.oneIn(4) : choices.oneIn(2));
        int target =
            c == 0
                ? choices.below(Math.max(1, index))
                : choices.oneIn(3) ? choices.below(count) : index;
        dataFields += data ? 1 : 0;
        List<String> plain =
            List.of("int", "int", "int", "long", "bool", "bool", "unit", "(bool * int)");
        text.append(' ').append(data ? "t" + target : choices.pick(plain));
      }
      declared.add(text.toString());
    }
    return "data t" + index + " = " + String.join(" | ", declared) + "\n";
  }
}
