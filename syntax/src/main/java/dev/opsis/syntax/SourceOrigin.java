package dev.opsis.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Where a source was read from, which decides what its imports name. */
sealed interface SourceOrigin {
  String STANDARD = "std/";
  String SUFFIX = ".tp";

  String identity();

  /** The source at a path that does not start with {@code std/}. */
  Source beside(String path) throws IOException;

  default Source open(String path) throws IOException {
    return path.startsWith(STANDARD) ? shipped(path.substring(STANDARD.length())) : beside(path);
  }

  private static Source shipped(String given) throws IOException {
    String name = STANDARD + (given.endsWith(SUFFIX) ? given : given + SUFFIX);
    try (InputStream in =
        name.matches("std(/[a-z0-9-]+)+\\.tp") ? Source.class.getResourceAsStream(name) : null) {
      if (in == null) {
        throw new IOException(
            "no library of that name ships with Opsis; for a folder of your own, write ./std/");
      }
      return Source.decode(name, in.readAllBytes(), new Shipped(name));
    }
  }

  record InMemory() implements SourceOrigin {
    @Override
    public String identity() {
      return "";
    }

    @Override
    public Source beside(String path) throws IOException {
      throw new IOException("this source was not read from a file, so it can import only std/NAME");
    }
  }

  record Shipped(String identity) implements SourceOrigin {
    @Override
    public Source beside(String path) throws IOException {
      return shipped(identity.substring(STANDARD.length(), identity.lastIndexOf('/') + 1) + path);
    }
  }

  record OnDisk(Path file) implements SourceOrigin {
    @Override
    public String identity() {
      try {
        return file.toRealPath().toUri().toString();
      } catch (IOException e) {
        // A pipe has no real path, and no import can name it.
        return file.toUri().toString();
      }
    }

    @Override
    public Source beside(String path) throws IOException {
      if (!path.toLowerCase(Locale.ROOT).endsWith(SUFFIX)) {
        throw new IOException("its name does not end in " + SUFFIX);
      }
      Path target;
      try {
        // A link to a program finds the parts beside the program.
        target =
            (Files.isSymbolicLink(file) && Files.isRegularFile(file) ? file.toRealPath() : file)
                .resolveSibling(path);
      } catch (InvalidPathException e) {
        throw new IOException("it is not a valid path", e);
      }
      if (!Files.isRegularFile(target)) {
        throw new IOException(
            Files.exists(target)
                ? target + " is not a regular file"
                : "there is no file " + target);
      }
      // After a link to a folder, `..` leads elsewhere than the shorter name would.
      Path shorter = target.normalize();
      try {
        return Source.read(
            Files.exists(shorter) && Files.isSameFile(shorter, target) ? shorter : target);
      } catch (AccessDeniedException e) {
        throw new IOException("permission to read " + target + " is denied", e);
      }
    }
  }
}
