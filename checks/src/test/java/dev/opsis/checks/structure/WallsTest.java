package dev.opsis.checks.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.checks.Checkout;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The compiler guards the walls of named modules' main code. This guards the rest. */
class WallsTest {
  private static final Checkout CHECKOUT = Checkout.CURRENT;

  /** Maven loads the plugin, and JMH the benchmarks, on a class path. */
  private static final Map<String, String> UNNAMED =
      Map.of("maven-plugin", "dev.opsis.maven", "benchmarks", "dev.opsis.benchmarks");

  @Test
  void everyLibraryIsAModuleThatKeepsItsInternalPackages() {
    List<String> names = new ArrayList<>(UNNAMED.values());
    for (String module : CHECKOUT.modules()) {
      assertThat(CHECKOUT.descriptor(module).isEmpty())
          .as("%s has no module-info.java", module)
          .isEqualTo(UNNAMED.containsKey(module));
      CHECKOUT.descriptor(module).ifPresent(descriptor -> names.add(descriptor.name()));
    }
    for (Exports exports : CHECKOUT.exports()) {
      assertThat(isInternal(exports.source())).as("%s is exported", exports.source()).isFalse();
      assertThat(exports.targets()).as(exports.source()).isSubsetOf(names);
    }
  }

  @Test
  void noCodeOrTestUsesAnInternalPackageOfAnotherModule() throws IOException {
    List<JavaFile> files = JavaFile.all();
    Map<String, String> owners = new HashMap<>();
    files.stream().filter(JavaFile::isMain).forEach(f -> owners.put(f.packageName(), f.module()));
    List<String> faults = new ArrayList<>();
    for (JavaFile file : files) {
      List<String> used = new ArrayList<>(file.uses());
      used.add(file.packageName());
      used.stream()
          .filter(name -> isInternal(name) && !isOwn(name, file, owners))
          .forEach(name -> faults.add(file.qualifiedName() + " uses " + name));
    }
    assertThat(faults).isEmpty();
  }

  /** Generated packages and those of tests have no owner of their own, so the parent's counts. */
  private static boolean isOwn(String name, JavaFile file, Map<String, String> owners) {
    String parent = name.replaceFirst("\\.internal\\b.*", "");
    return file.module().equals(owners.getOrDefault(name, owners.get(parent)));
  }

  @Test
  void codeOnTheClassPathUsesOnlyWhatIsExportedToIt() throws IOException {
    List<Exports> exports = CHECKOUT.exports();
    for (JavaFile file : JavaFile.all()) {
      String user = UNNAMED.get(file.module());
      if (user != null && file.isMain()) {
        assertThat(file.uses().stream().filter(name -> !name.startsWith(user)))
            .as(file.qualifiedName())
            .isSubsetOf(
                exports.stream()
                    .filter(export -> !export.isQualified() || export.targets().contains(user))
                    .map(Exports::source)
                    .toList());
      }
    }
  }

  @Test
  void theDocsListThePublicPackages() throws IOException {
    String page = Files.readString(CHECKOUT.root().resolve("docs/maven.md"));
    assertThat(
            Pattern.compile("(?m)^\\| `opsis-.*")
                .matcher(page)
                .results()
                .flatMap(
                    row -> Pattern.compile("dev\\.opsis[.\\w]+").matcher(row.group()).results())
                .map(found -> found.group()))
        .containsExactlyInAnyOrderElementsOf(
            CHECKOUT.exports().stream()
                .filter(e -> !e.isQualified())
                .map(Exports::source)
                .toList());
  }

  private static boolean isInternal(String packageName) {
    return (packageName + ".").contains(".internal.");
  }
}
