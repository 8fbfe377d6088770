package dev.opsis.cli.internal.cache;

import dev.opsis.syntax.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The sources of a compilation, as an entry records them: each with its name, its bytes and its
 * imports. Comparing the bytes themselves is exact, and quicker than a cold SHA-256.
 */
final class SourceTree {
  private final List<String> identities = new ArrayList<>();

  /** Records a source that has been compiled, and so has read its imports. */
  void write(Source source, ByteWriter out) {
    out.string(source.name());
    out.bytes(source.bytes());
    out.number(fileNumber(source));
    Map<String, Source> imports = new TreeMap<>(source.importsRead());
    // The libraries that ship are in the jar, so they are part of the build.
    imports.keySet().removeIf(path -> path.startsWith("std/"));
    out.number(imports.size());
    for (Map.Entry<String, Source> imported : imports.entrySet()) {
      out.string(imported.getKey());
      write(imported.getValue(), out);
    }
  }

  /**
   * Whether compiling this source would read what was recorded. An import is opened only once its
   * importer has matched, so this reads no file that the source does not name.
   */
  boolean matches(Source source, ByteReader in) throws IOException {
    boolean same =
        in.string().equals(source.name())
            && Arrays.equals(in.bytes(), source.bytes())
            && in.integer() == fileNumber(source);
    for (int left = same ? in.integer() : 0; same && left > 0; left--) {
      same = matches(source.imported(in.string()), in);
    }
    return same;
  }

  /** A file that is reached twice is linked once, unlike two files with the same text. */
  private int fileNumber(Source source) {
    String identity = source.identity();
    identities.add(identity);
    return identities.indexOf(identity);
  }
}
