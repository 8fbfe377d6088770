package dev.opsis.cli.internal.link;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PrelinkerTest {
  @Test
  void linkedClassesBehaveAsTheJvmWouldHaveThem() throws Exception {
    List<byte[]> nest = new ArrayList<>();
    for (Class<?> member : Specimen.class.getNestMembers()) {
      String file = "/" + member.getName().replace('.', '/') + ".class";
      try (InputStream in = requireNonNull(member.getResourceAsStream(file))) {
        nest.add(in.readAllBytes());
      }
    }
    Map<String, byte[]> linked = Prelinker.link(nest);
    ClassLoader loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = linked.get(name.replace('.', '/'));
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };

    Supplier<?> specimen =
        (Supplier<?>) loader.loadClass(Specimen.class.getName()).getConstructor().newInstance();

    assertThat(specimen.get()).isEqualTo(new Specimen().get());
    // Every lambda but the one that boxes and the one that widens.
    assertThat(linked).hasSize(nest.size() + 11);
  }
}
