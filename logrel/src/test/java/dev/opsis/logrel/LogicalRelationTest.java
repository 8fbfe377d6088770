package dev.opsis.logrel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogicalRelationTest {
  private static final Term LOOP = new Global("loop");
  private static final Program PROGRAM =
      new Program(List.of(new Definition.Fn("loop", Base.OINT, LOOP, false, 1)));
  private static final Term SECRET_ONE = new Unary(UnaryOp.INT_SECTION, new IntLit(1));

  private static LogicalRelation relation(long seed) {
    PaddingChoice zeros = PaddingChoice.Uniform.ZEROS;
    return new LogicalRelation(
        new Generators(
            new Domain(Survey.of(PROGRAM), 100),
            RecordedChoices.random(seed, 5),
            new Evaluator(new Interpreter(PROGRAM), 10_000),
            zeros),
        zeros);
  }

  @Test
  void aDifferenceShowsOnlyOnceTheIndexPassesTheSteps() {
    Related wrong = new Related(new IntLit(2), SECRET_ONE);
    assertThat(relation(1).expressions(1, Base.OINT, wrong)).isInstanceOf(Judgment.Holds.class);
    assertThat(relation(1).expressions(2, Base.OINT, wrong)).isInstanceOf(Judgment.Fails.class);
    assertThat(relation(1).expressions(2, Base.OINT, new Related(new IntLit(1), SECRET_ONE)))
        .isInstanceOf(Judgment.Holds.class);
    assertThat(relation(1).values(0, Base.OINT, new Related(new IntLit(2), new BoxedInt(1))))
        .isInstanceOf(Judgment.Holds.class);
  }

  @Test
  void onlyTheSourceOwesTermination() {
    assertThat(relation(1).expressions(50, Base.OINT, new Related(new IntLit(1), LOOP)))
        .isInstanceOf(Judgment.Holds.class);
    assertThat(relation(1).expressions(Long.MAX_VALUE, Base.OINT, new Related(new IntLit(1), LOOP)))
        .isInstanceOfSatisfying(Judgment.Unfinished.class, run -> assertThat(run.owed()).isFalse());
    assertThat(relation(1).expressions(50, Base.OINT, new Related(LOOP, SECRET_ONE)))
        .isInstanceOfSatisfying(Judgment.Unfinished.class, run -> assertThat(run.owed()).isTrue());
  }

  @Test
  void generatedFunctionsAreRelatedAndTellTheirArgumentsApart() {
    Term callback = Terms.arrow(List.of(Base.OINT, Base.OINT), new Product(Base.OINT, Base.OBOOL));
    Term erased = PROGRAM.structures().erase(callback).orElseThrow();
    Term theta = Terms.arrow(callback, new Product(Base.OINT, Base.OBOOL));
    Term source = Terms.lam("f", erased, f -> Terms.apply(f, new IntLit(1), new IntLit(2)));
    Term right = Terms.lam("f", callback, f -> Terms.apply(f, new BoxedInt(1), new BoxedInt(2)));
    Term swapped = Terms.lam("f", callback, f -> Terms.apply(f, new BoxedInt(2), new BoxedInt(1)));
    for (long seed = 0; seed < 20; seed++) {
      assertThat(relation(seed).values(1000, theta, new Related(source, right)))
          .isInstanceOf(Judgment.Holds.class);
      assertThat(relation(seed).values(1000, theta, new Related(source, swapped)))
          .isInstanceOf(Judgment.Fails.class);
    }
  }
}
