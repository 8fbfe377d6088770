package dev.opsis.semantics.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The compiler makes each class of term name a form. This checks that the form is its own. */
class FormTest {
  private static final Map<Class<?>, Object> SAMPLES =
      Map.ofEntries(
          Map.entry(Term.class, Unit.VALUE),
          Map.entry(OSum.class, new OSum(Base.UNIT, Base.UNIT)),
          Map.entry(Scope.class, Scope.constant(Unit.VALUE)),
          Map.entry(Constructor.class, new Constructor("C", "t", 0, List.of())),
          Map.entry(List.class, List.of()),
          Map.entry(String.class, "x"),
          Map.entry(boolean.class, true),
          Map.entry(int.class, 0),
          Map.entry(long.class, 0L));

  @Test
  void eachClassOfTermHasTheFormThatIsNamedAfterIt() throws ReflectiveOperationException {
    Class<?>[] classes = Term.class.getPermittedSubclasses();
    assertThat(Form.values()).hasSameSizeAs(classes);
    for (Class<?> type : classes) {
      Form form = ((Term) sample(type)).form();
      assertThat(form.name().replace("_", "")).isEqualToIgnoringCase(type.getSimpleName());
    }
  }

  private static Object sample(Class<?> type) throws ReflectiveOperationException {
    if (SAMPLES.containsKey(type)) {
      return SAMPLES.get(type);
    }
    if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    Class<?>[] parts =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Object[] arguments = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      arguments[i] = sample(parts[i]);
    }
    return type.getConstructor(parts).newInstance(arguments);
  }
}
