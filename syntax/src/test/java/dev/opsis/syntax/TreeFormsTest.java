package dev.opsis.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.TypeExpr;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler makes each node of the surface tree name a form. This checks that it is its own. */
class TreeFormsTest {
  @ParameterizedTest
  @ValueSource(classes = {Expr.class, TypeExpr.class})
  void eachRecordHasTheFormThatIsNamedAfterIt(Class<?> tree) throws ReflectiveOperationException {
    for (Class<?> record : tree.getPermittedSubclasses()) {
      Constructor<?> canonical = record.getConstructors()[0];
      Object[] defaults =
          Arrays.stream(canonical.getParameterTypes())
              .map(type -> Array.get(Array.newInstance(type, 1), 0))
              .toArray();
      String form = tree.getMethod("form").invoke(canonical.newInstance(defaults)).toString();
      assertThat(form.replace("_", "")).isEqualToIgnoringCase(record.getSimpleName());
    }
  }
}
