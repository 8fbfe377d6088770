package dev.opsis.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A built copy of the repository. */
public record Checkout(Path root) {
  /** The one under test; tests run in a module's folder. */
  public static final Checkout CURRENT = new Checkout(Path.of("..").toAbsolutePath().normalize());

  /** The modules that have main code. */
  public List<String> modules() {
    return allModules().stream()
        .filter(module -> Files.isDirectory(root.resolve(module).resolve("src/main/java")))
        .toList();
  }

  public List<String> allModules() {
    try {
      return Pattern.compile("<module>(.*?)</module>")
          .matcher(Files.readString(root.resolve("pom.xml")))
          .results()
          .map(match -> match.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty if the module has no {@code module-info.java}. */
  public Optional<ModuleDescriptor> descriptor(String module) {
    Path file = classes(module).resolve("module-info.class");
    try {
      return Files.exists(file)
          ? Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(file))))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<ModuleDescriptor.Exports> exports() {
    return modules().stream()
        .flatMap(module -> descriptor(module).stream())
        .flatMap(descriptor -> descriptor.exports().stream())
        .toList();
  }

  /** The packages that any module may use. All of them are, where there is no descriptor. */
  public Set<String> publicPackages() {
    Set<String> packages = new HashSet<>();
    exports().stream().filter(e -> !e.isQualified()).forEach(e -> packages.add(e.source()));
    modules().stream()
        .filter(module -> descriptor(module).isEmpty())
        .flatMap(module -> classNames(module).stream())
        .forEach(name -> packages.add(name.substring(0, name.lastIndexOf('.'))));
    return packages;
  }

  public Path classes(String module) {
    return root.resolve(module).resolve("target/classes");
  }

  /** The binary names of a module's classes, in order, without those that JMH generates. */
  public List<String> classNames(String module) {
    Path classes = classes(module);
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
          .filter(name -> !name.contains(".jmh_generated."))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
