package dev.opsis.cli.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that is read back has everything that the one written had. */
class CompiledProgramTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Fills in every component of every record by reflection, so a new one cannot be overlooked. */
  @Test
  void everyPartOfEveryFormIsStored() throws ReflectiveOperationException {
    List<Definition> definitions = new ArrayList<>();
    for (int round = 0; round < 20; round++) {
      for (Class<?> kind : Definition.class.getPermittedSubclasses()) {
        definitions.add((Definition) draw(kind, 3));
      }
      for (Class<?> form : Term.class.getPermittedSubclasses()) {
        if (form != Free.class) {
          definitions.add(
              new Definition.Fn("f" + definitions.size(), Base.INT, (Term) draw(form, 3), true, 1));
        }
      }
    }
    assertSurvives(new CompiledProgram(new Program(definitions), "é" + random.nextInt()));
  }

  @Test
  void aProgramHoldsNothingButItsDefinitions() {
    assertThat(
            Arrays.stream(Program.class.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(Field::getName))
        .as("store the new field in CompiledProgram, and fill it in this test")
        .containsExactlyInAnyOrder("dataTypes", "oadts", "functions", "cells");
  }

  @Test
  void cellTypesSurvive() {
    String source =
        """
        data money = %cell decimal 2  data day = %cell date  data row = Row int money
        obliv ~t (_ : day) = unit
        fn ~t#s : (d : day) -> row -> ~t d = \\_ _ => ()
        fn ~t#r : (d : day) -> ~t d -> row = \\_ _ => Row 0 0
        fn f : #~t -> money -> money * int = \\_ m => (m, 1)
        """;
    Program program = Compilation.of(Source.of("f.tp", source)).program();
    assertThat(program.cells().view("f", 0, Base.INT)).isEqualTo(new DataType("day"));
    assertThat(copy(CompiledProgram.of(program)).program().cells()).isEqualTo(program.cells());
  }

  @ParameterizedTest
  @ValueSource(strings = {"libraries/benchmarks/tree.tp", "conformance/lawful/corners.tp"})
  void aLiftedProgramSurvives(String file) throws IOException {
    assertSurvives(CompiledProgram.of(Compilation.of(Source.read(Path.of("..", file))).program()));
  }

  @Test
  void aSharedSubtermIsStoredOnce() {
    Term term = Unit.VALUE;
    for (int i = 0; i < 100; i++) {
      term = new Pair(term, term);
    }
    Program program = new Program(List.of(new Definition.Fn("f", Base.INT, term, false, 1)));
    Pair read = (Pair) copy(new CompiledProgram(program, "")).program().function("f").body();
    assertThat(read.left() == read.right()).isTrue();
  }

  /** By text, since {@code equals} ignores the names of variables. */
  private static void assertSurvives(CompiledProgram written) {
    CompiledProgram read = copy(written);
    assertThat(read.digest()).isEqualTo(written.digest());
    assertThat(DeepStack.call(() -> texts(read))).isEqualTo(DeepStack.call(() -> texts(written)));
  }

  private static List<String> texts(CompiledProgram compiled) {
    return compiled.program().definitions().stream().map(Definition::toString).toList();
  }

  private static CompiledProgram copy(CompiledProgram compiled) {
    ByteWriter out = new ByteWriter();
    compiled.write(out);
    return CompiledProgram.read(new ByteReader(out.toByteArray(), 0));
  }

  private Object draw(Type type, int size) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      Type element = generic.getActualTypeArguments()[0];
      return generic.getRawType() == Optional.class
          ? Optional.of(draw(element, size))
          : List.of(draw(element, size), draw(element, size));
    }
    Class<?> kind = (Class<?>) type;
    if (kind == Term.class && size <= 0) {
      return new IntLit(random.nextInt());
    } else if (kind.isEnum()) {
      return kind.getEnumConstants()[random.nextInt(kind.getEnumConstants().length)];
    } else if (kind.isSealed()) {
      Class<?> chosen =
          kind.getPermittedSubclasses()[random.nextInt(kind.getPermittedSubclasses().length)];
      return draw(chosen == Free.class ? kind : chosen, size);
    } else if (kind == Bound.class) {
      return new Bound(random.nextInt(300));
    } else if (kind == UIntLit.class) {
      return new UIntLit(random.nextLong(Long.MAX_VALUE));
    } else if (kind == BoxedInj.class) {
      return new BoxedInj(
          (Side) draw(Side.class, 0),
          new OSum(Base.OINT, Base.OINT),
          new BoxedInt(random.nextInt()));
    } else if (kind.isRecord()) {
      RecordComponent[] components = kind.getRecordComponents();
      Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = draw(components[i].getGenericType(), size - 1);
      }
      return kind.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    }
    return switch (kind.getSimpleName()) {
      case "int" -> Integer.valueOf(random.nextInt());
      case "long" -> Long.valueOf(random.nextLong());
      case "boolean" -> Boolean.valueOf(random.nextBoolean());
      case "String" -> "größe" + random.nextInt(1000);
      default -> throw new AssertionError("store " + kind + ", and draw one here");
    };
  }
}
