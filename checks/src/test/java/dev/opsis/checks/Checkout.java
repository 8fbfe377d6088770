package dev.opsis.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A built copy of the repository. */
public record Checkout(Path root) {
  /** The one under test; tests run in a module's folder. */
  public static final Checkout CURRENT = new Checkout(Path.of("..").toAbsolutePath().normalize());

  /** The modules that have main code. */
  public List<String> modules() {
    try {
      return Pattern.compile("<module>(.*?)</module>")
          .matcher(Files.readString(root.resolve("pom.xml")))
          .results()
          .map(match -> match.group(1))
          .filter(module -> Files.isDirectory(sources(module)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path sources(String module) {
    return root.resolve(module).resolve("src/main/java");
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
