package dev.opsis.cli.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.lifting.Compilation;
import dev.opsis.syntax.Source;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A folder of programs that have passed every check of {@link Compilation}. An entry is a checksum
 * of the rest, the build that made it, its sources and its program. Whatever goes wrong with the
 * folder or an entry, the source is compiled as if there were no cache.
 */
public final class ProgramCache {
  static final int MAX_ENTRIES = 100;
  private static final int MAX_BYTES = 1 << 26;

  /** The last record of a zip file without a comment, and where it gives the directory's size. */
  private static final int ZIP_END = 22;

  private static final int DIRECTORY_SIZE = 12;

  private final Path folder;
  private final String build;

  ProgramCache(Path folder, String build) {
    this.folder = folder;
    this.build = build;
  }

  /** Compiles, through the cache that the launcher names in {@code opsis.cache}, if any. */
  public static CompiledProgram load(Source source) {
    String folder = System.getProperty("opsis.cache", "");
    Optional<String> build =
        folder.isEmpty() ? Optional.empty() : build(System.getProperty("java.class.path"));
    return build.isPresent()
        ? new ProgramCache(Path.of(folder), build.get()).get(source)
        : compile(source);
  }

  /** The checksum of a jar's directory, which holds the checksum of every class. */
  static Optional<String> build(String jar) {
    try (RandomAccessFile file = new RandomAccessFile(jar, "r")) {
      long end = file.length() - ZIP_END;
      file.seek(end);
      boolean isZip = file.readInt() == ('P' << 24 | 'K' << 16 | 5 << 8 | 6);
      file.seek(end + DIRECTORY_SIZE);
      int size = Integer.reverseBytes(file.readInt());
      if (!isZip || size <= 0 || size > end) {
        return Optional.empty();
      }
      byte[] directory = new byte[size];
      file.seek(end - size);
      file.readFully(directory);
      return Optional.of(end + "-" + checksum(directory, 0));
    } catch (IOException notAJar) {
      return Optional.empty();
    }
  }

  CompiledProgram get(Source source) {
    Optional<CompiledProgram> kept = find(source);
    if (kept.isPresent()) {
      return kept.get();
    }
    CompiledProgram compiled = compile(source);
    keep(source, compiled);
    return compiled;
  }

  Optional<CompiledProgram> find(Source source) {
    File file = entry(source).toFile();
    // Opening a pipe would wait for ever.
    if (!file.isFile() || file.length() > MAX_BYTES) {
      return Optional.empty();
    }
    try (InputStream stream = new FileInputStream(file)) {
      byte[] bytes = stream.readAllBytes();
      ByteReader in = new ByteReader(bytes, Integer.BYTES);
      boolean fits =
          ByteBuffer.wrap(bytes).getInt() == checksum(bytes, Integer.BYTES)
              && in.string().equals(build)
              && new SourceTree().matches(source, in);
      return fits ? Optional.of(CompiledProgram.read(in)) : Optional.empty();
    } catch (IOException | RuntimeException unusable) {
      // If an import is at fault, compiling says so, with its place.
      return Optional.empty();
    }
  }

  Path entry(Source source) {
    int name = checksum((build + source.name()).getBytes(UTF_8), 0);
    return folder.resolve(
        Integer.toHexString(name)
            + "-"
            + Integer.toHexString(checksum(source.bytes(), 0))
            + ".tpc");
  }

  private static CompiledProgram compile(Source source) {
    return CompiledProgram.of(Compilation.of(source).program());
  }

  private void keep(Source source, CompiledProgram compiled) {
    try {
      // Only its owner can read a temporary file, and others see the entry whole or not at all.
      Path draft = Files.createTempFile(Files.createDirectories(folder), "", ".tpc");
      try {
        Files.write(draft, encode(source, compiled));
        Files.move(draft, entry(source), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      dropOldest();
    } catch (IOException | IllegalArgumentException unwritable) {
      // The next run compiles again.
    }
  }

  private byte[] encode(Source source, CompiledProgram compiled) {
    ByteWriter out = new ByteWriter();
    out.string(build);
    new SourceTree().write(source, out);
    compiled.write(out);
    byte[] rest = out.toByteArray();
    return ByteBuffer.allocate(Integer.BYTES + rest.length)
        .putInt(checksum(rest, 0))
        .put(rest)
        .array();
  }

  private void dropOldest() throws IOException {
    File[] entries = folder.toFile().listFiles((parent, name) -> name.endsWith(".tpc"));
    if (entries != null && entries.length > MAX_ENTRIES) {
      Arrays.sort(entries, Comparator.comparingLong(File::lastModified));
      for (int i = 0; i < entries.length - MAX_ENTRIES; i++) {
        Files.deleteIfExists(entries[i].toPath());
      }
    }
  }

  private static int checksum(byte[] bytes, int start) {
    CRC32 sum = new CRC32();
    sum.update(bytes, start, bytes.length - start);
    return (int) sum.getValue();
  }
}
