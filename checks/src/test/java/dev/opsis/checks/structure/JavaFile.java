package dev.opsis.checks.structure;

import dev.opsis.checks.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The source of a top-level class, and the packages of Opsis that it names. Sources show what class
 * files do not: constants, links in Javadoc, and the tests of other modules.
 */
record JavaFile(String module, boolean isMain, String packageName, String name, Set<String> uses) {
  private static final Pattern PACKAGE_OF_CLASS =
      Pattern.compile("\\bdev\\.opsis(\\.[a-z]\\w*)+(?=\\.[A-Z*])");

  static List<JavaFile> all() throws IOException {
    List<JavaFile> all = new ArrayList<>();
    for (String module : Checkout.CURRENT.allModules()) {
      for (String part : List.of("main", "test")) {
        Path root = Checkout.CURRENT.root().resolve(module + "/src/" + part + "/java");
        for (Path file : under(root)) {
          all.add(
              new JavaFile(
                  module,
                  part.equals("main"),
                  root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."),
                  file.getFileName().toString().replace(".java", ""),
                  PACKAGE_OF_CLASS
                      .matcher(Files.readString(file))
                      .results()
                      .map(MatchResult::group)
                      .collect(Collectors.toSet())));
        }
      }
    }
    return all;
  }

  private static List<Path> under(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.getFileName().toString().matches("\\w+\\.java")).toList();
    }
  }

  String qualifiedName() {
    return packageName + "." + name;
  }
}
