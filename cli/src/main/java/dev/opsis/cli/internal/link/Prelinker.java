package dev.opsis.cli.internal.link;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Rewrites Opsis's own classes in a jar, with {@link LambdaClasses} and {@link RecordMethods}. */
public final class Prelinker {
  private Prelinker() {}

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Map<String, byte[]> files = new LinkedHashMap<>();
    LocalDateTime time;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      // One time for all entries, as before, so that one commit always gives the same bytes.
      time = zip.getEntry("META-INF/MANIFEST.MF").getTimeLocal();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    List<byte[]> own = new ArrayList<>();
    files.forEach(
        (name, bytes) -> {
          if (name.startsWith("dev/opsis/") && name.endsWith(".class")) {
            own.add(bytes);
          }
        });
    link(own).forEach((name, bytes) -> files.put(name + ".class", bytes));

    Path draft = jar.resolveSibling(jar.getFileName() + ".draft");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(time);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  /** The rewritten classes and the new ones, by internal name. Each nest must be given whole. */
  static Map<String, byte[]> link(List<byte[]> classFiles) {
    Map<String, ClassNode> classes = new TreeMap<>();
    for (byte[] bytes : classFiles) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      classes.put(node.name, node);
    }
    for (ClassNode owner : List.copyOf(classes.values())) {
      RecordMethods.writeOut(owner);
      ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
      if (host != null) {
        LambdaClasses.extract(owner, host).forEach(made -> classes.put(made.name, made));
      }
    }
    Map<String, byte[]> linked = new TreeMap<>();
    classes.forEach(
        (name, node) -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          node.accept(writer);
          linked.put(name, writer.toByteArray());
        });
    return linked;
  }
}
