package dev.opsis.certifier.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the libraries that a path stands for. */
public final class LibraryFiles {
  private LibraryFiles() {}

  /**
   * The path itself, or each {@code .tp} file under it in order of name.
   *
   * @throws IOException also when there is none, since nothing checked must not pass for certified
   */
  public static List<Path> under(Path path) throws IOException {
    if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        path,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isLibrary(file.getFileName().toString())) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            return e instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, e);
          }
        });
    if (found.isEmpty()) {
      throw new IOException("there is no .tp file under it");
    }
    return found.stream().sorted().toList();
  }

  /** macOS and Emacs leave files of their own beside a library, under nearly its name. */
  private static boolean isLibrary(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".tp")
        && !name.startsWith("._")
        && !name.startsWith(".#");
  }
}
