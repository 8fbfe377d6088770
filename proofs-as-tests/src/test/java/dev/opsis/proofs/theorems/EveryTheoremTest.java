package dev.opsis.proofs.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.Theorem;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EveryTheoremTest {
  @Test
  void hasAPropertyOfItsName() {
    List<String> properties =
        Stream.of(
                MetatheoryTest.class,
                TypeEqualityTheoremsTest.class,
                RefinementTheoremsTest.class,
                DerivedAxiomsTest.class,
                LiftingTheoremsTest.class)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> method.isAnnotationPresent(Property.class))
            .map(Method::getName)
            .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1))
            .toList();

    assertThat(Theorems.ALL).map(Theorem::name).containsExactlyInAnyOrderElementsOf(properties);
  }
}
