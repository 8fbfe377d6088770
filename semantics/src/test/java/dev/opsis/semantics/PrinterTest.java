package dev.opsis.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrinterTest {
  private static final Constructor NIL = new Constructor("Nil", "rows", 0, List.of());
  private static final Constructor ROW =
      new Constructor("Row", "rows", 1, List.of(Base.INT, Base.BOOL, new DataType("rows")));
  private static final Constructor TIP = new Constructor("Tip", "tree", 0, List.of());
  private static final Constructor FORK =
      new Constructor(
          "Fork", "tree", 1, List.of(new DataType("tree"), Base.INT, new DataType("tree")));
  private static final Program PROGRAM =
      new Program(
          List.of(
              new Definition.Data("rows", List.of(NIL, ROW), 1),
              new Definition.Data("tree", List.of(TIP, FORK), 2)));

  @Test
  void valuesHaveTheFewestParentheses() {
    Term tip = new Ctor(TIP, Unit.VALUE);
    Term fork = new Ctor(FORK, Terms.tuple(List.of(tip, new IntLit(-3), tip)));
    assertThat(
            Printer.value(PROGRAM, new Ctor(FORK, Terms.tuple(List.of(fork, new IntLit(5), tip)))))
        .isEqualTo("Fork (Fork Tip (-3) Tip) 5 Tip");
    assertThat(Printer.value(PROGRAM, new Pair(new IntLit(-1), rows(2))))
        .isEqualTo("(-1, [(0, true), (-1, true)])");
  }

  @Test
  void aTreeIsNotAList() {
    assertThat(ListShape.of(PROGRAM.data("tree").constructors())).isEmpty();
  }

  @Test
  void aLongListNeedsNoDeepStack() {
    assertThat(Printer.source(rows(200_000)))
        .startsWith("Row 0 true (Row (-1) true (")
        .contains("Row (-199999) true Nil)");
  }

  @Test
  void aBinderDoesNotCaptureAnotherName() {
    Term term =
        Terms.lam(
            "f",
            Base.INT,
            outer -> Terms.lam("f", Base.INT, inner -> Terms.apply(new Global("f"), outer, inner)));
    assertThat(Printer.plain(term)).isEqualTo("\\f1 => \\f2 => f f1 f2");
  }

  private static Term rows(int count) {
    return new ListShape(NIL, ROW)
        .build(
            IntStream.range(0, count)
                .<Term>mapToObj(i -> new Pair(new IntLit(-i), new BoolLit(true)))
                .toList());
  }
}
