package dev.opsis.semantics.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What each class of term must get right, and the compiler cannot check. */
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

  /**
   * The defaults of {@code map} and {@code traits} suit a leaf, and would hide a new form's parts.
   */
  @Test
  void substitutionReachesEveryPartOfEveryForm() throws ReflectiveOperationException {
    Free x = Free.fresh("x");
    for (Class<?> type : Term.class.getPermittedSubclasses()) {
      // A box holds a closed value, which no pass may look into.
      Class<?>[] parts = type.isEnum() || type == BoxedInj.class ? new Class<?>[0] : parts(type);
      for (int i = 0; i < parts.length; i++) {
        if (parts[i] == Term.class || parts[i] == Scope.class) {
          Term open = withPart(type, i, x);
          assertThat(open.hasFree()).as("%s", open).isTrue();
          assertThat(Scope.bind(x, open).open(Base.OINT)).isEqualTo(withPart(type, i, Base.OINT));
        }
      }
    }
  }

  private static Term withPart(Class<?> type, int index, Term part)
      throws ReflectiveOperationException {
    Class<?>[] parts = parts(type);
    Object[] arguments = samples(parts);
    arguments[index] = parts[index] == Scope.class ? Scope.constant(part) : part;
    return (Term) type.getConstructor(parts).newInstance(arguments);
  }

  private static Object sample(Class<?> type) throws ReflectiveOperationException {
    if (SAMPLES.containsKey(type)) {
      return SAMPLES.get(type);
    }
    return type.isEnum()
        ? type.getEnumConstants()[0]
        : type.getConstructor(parts(type)).newInstance(samples(parts(type)));
  }

  private static Object[] samples(Class<?>[] types) throws ReflectiveOperationException {
    Object[] samples = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      samples[i] = sample(types[i]);
    }
    return samples;
  }

  private static Class<?>[] parts(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .map(RecordComponent::getType)
        .toArray(Class<?>[]::new);
  }
}
