package dev.opsis.proofs.runtime;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The programs that the runtime is tried on, each compiled once. */
public final class CompiledFiles {
  private static final Map<Path, Compilation> COMPILED = new ConcurrentHashMap<>();

  private CompiledFiles() {}

  /** Every library, benchmark, study and lawful conformance program. */
  public static List<Path> shipped() {
    try (Stream<Path> libraries = Files.walk(Path.of("../libraries"));
        Stream<Path> lawful = Files.walk(Path.of("../conformance/lawful"))) {
      return Stream.concat(libraries, lawful)
          .filter(path -> path.toString().endsWith(".tp") && !path.toString().contains("target"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A program that exists for these tests. */
  public static Path own(String name) {
    try {
      return Path.of(CompiledFiles.class.getResource(name + ".tp").toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Compilation compile(Path file) {
    return COMPILED.computeIfAbsent(
        file,
        key -> {
          try {
            return Compilation.of(Source.read(file));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  static Program edges() {
    return compile(own("edges")).program();
  }

  static PrivateFunction edge(String name) {
    return PrivateFunction.of(edges(), name);
  }

  /** The functions written in the source that take and return data, rather than functions. */
  static List<Definition.Fn> callable(Program program) {
    return program.functions().stream()
        .filter(fn -> fn.line() > 0 && isFirstOrder(fn.type()))
        .toList();
  }

  private static boolean isFirstOrder(Term type) {
    if (type instanceof Pi pi) {
      return isData(pi.domain()) && isFirstOrder(pi.codomain().body());
    }
    return isData(type);
  }

  private static boolean isData(Term type) {
    if (type instanceof Pi || type instanceof If || type instanceof Match || type instanceof Let) {
      return false;
    }
    return type instanceof OadtApp || Terms.subterms(type).stream().allMatch(CompiledFiles::isData);
  }
}
