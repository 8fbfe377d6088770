package dev.opsis.maven;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.syntax.Source;
import dev.opsis.typing.SourceFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Digests of all that a verdict depends on. */
final class Fingerprints {
  private final String context;

  Fingerprints(Settings settings) throws IOException {
    this.context = ProductVersion.current() + "\n" + code() + "\n" + settings + "\n";
  }

  String of(Source source) {
    return Stream.concat(Stream.of(source), SourceFiles.of(source).imports().stream())
        .map(file -> file.name() + "\n" + Hashing.sha256().hashBytes(file.bytes()) + "\n")
        .collect(Collectors.joining("", context, ""));
  }

  /** The plugin's class path, since Opsis may be rebuilt from other sources under one version. */
  private static String code() throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    if (Fingerprints.class.getClassLoader() instanceof URLClassLoader realm) {
      for (URL entry : realm.getURLs()) {
        try (Stream<Path> files = Files.walk(Path.of(entry.toURI()))) {
          for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
            hasher.putBytes(Files.readAllBytes(file));
          }
        } catch (URISyntaxException e) {
          throw new IOException(e);
        }
      }
    }
    return hasher.hash().toString();
  }
}
