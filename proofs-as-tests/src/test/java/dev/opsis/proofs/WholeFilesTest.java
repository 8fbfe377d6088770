package dev.opsis.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.Certifier;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Settings;
import dev.opsis.lifting.Compilation;
import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.Library;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.internal.Sample;
import dev.opsis.semantics.term.DataType;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.derive.Deriver;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random libraries and programs as files, through the same doors as a user's. */
class WholeFilesTest {
  private static final int FILES = 4 * RunSize.SCALE;

  static LongStream numbers() {
    return LongStream.range(0, FILES).map(number -> number * Sample.BATCH);
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void everyDerivedStructureCertifies(long number) {
    Generator<Library> libraries = Library::generate;
    Library library = libraries.sample(RunSize.SEED, number);
    StringBuilder text = new StringBuilder(library + "\n");
    Deriver deriver = new Deriver(Elaboration.of(Source.of("types", text.toString())).program());
    library.types().forEach(type -> text.append(deriver.shape(((DataType) type).name())));
    Settings settings = Settings.DEFAULT.withSeed(RunSize.SEED).withCases(40).withBound(1);
    Report report = Certifier.certify(Source.of("derived.tp", text.toString()), settings);
    assertThat(report.verdict())
        .as("%s\n%s", library, report)
        .isEqualTo(dev.opsis.certifier.Verdict.CERTIFIED);
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void liftedSourceIsAccepted(long number) {
    Generator<ProgramCase> programs = ProgramCase::generate;
    for (int i = 0; i < 6; i++) {
      ProgramCase subject = programs.sample(RunSize.SEED, number + i);
      ElaboratedFile library = subject.library().elaboration();
      Map<String, Goal> goals = new LinkedHashMap<>(subject.goals());
      new Lifter()
          .lift(subject.program(library.program()), library.matchCopies(), subject.goals())
          .refused()
          .forEach(goals::remove);
      Compilation original =
          Compilation.of(Source.of("program.tp", library.source().text() + subject.source(goals)));
      Compilation again = Compilation.of(Source.of("lifted.tp", original.liftedSource()));
      assertThat(again.elaboration().goals()).isEmpty();
      goals.forEach(
          (name, goal) ->
              assertThat(again.program().function(name).type()).isEqualTo(goal.policy()));
    }
  }
}
