package dev.opsis.proofs.generators;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.opsis.lifting.derive.Deriver;
import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Random data types, each with three OADTs: by shape and by depth as derived, and a {@link
 * PartialOadt} that the second coerces to.
 */
public final class Library {
  private static final LoadingCache<Plan, Library> CACHE =
      CacheBuilder.newBuilder().maximumSize(200).build(CacheLoader.from(Library::new));

  private final Plan plan;
  private final ElaboratedFile elaboration;
  private final Structures structures;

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
            List.of("int", "int", "int", "int", "bool", "bool", "unit", "(bool * int)");
        text.append(' ').append(data ? "t" + target : choices.pick(plain));
      }
      declared.add(text.toString());
    }
    return "data t" + index + " = " + String.join(" | ", declared) + "\n";
  }
}
