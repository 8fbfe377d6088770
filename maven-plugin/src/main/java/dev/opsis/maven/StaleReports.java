package dev.opsis.maven;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.io.MoreFiles;
import java.io.CharConversionException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;

/**
 * Deletes the reports on libraries that no longer exist. Other executions and other tools may share
 * the folder, so a report is known by its content, which names its library.
 */
final class StaleReports {
  private StaleReports() {}

  static void deleteUnder(Path folder, Log log) throws IOException {
    // Unlike a walk, a listing does not fail when another module deletes a file meanwhile.
    File[] entries = folder.toFile().listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      Path path = entry.toPath();
      if (entry.isDirectory() && !Files.isSymbolicLink(path)) {
        deleteUnder(path, log);
      } else if (entry.isFile() && entry.getName().endsWith(".json")) {
        Optional<File> gone = libraryOf(path).filter(file -> Files.notExists(file.toPath()));
        if (gone.isPresent()) {
          new Reports(path).delete();
          log.info(gone.get() + ": gone, so its reports are deleted");
        }
      }
    }
  }

  /** Empty unless the plugin wrote this file. */
  private static Optional<File> libraryOf(Path report) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (InputStream in = Files.newInputStream(report);
        JsonParser json = new JsonFactory().createParser(in)) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String name = json.currentName();
          json.nextToken();
          fields.put(name, json.getText());
          json.skipChildren();
        }
      }
    } catch (JsonProcessingException | CharConversionException | NoSuchFileException e) {
      return Optional.empty();
    }
    String stem = MoreFiles.getNameWithoutExtension(report);
    return Optional.ofNullable(fields.get("file"))
        .filter(name -> fields.keySet().containsAll(List.of("verdict", "budgets", "obligations")))
        .map(File::new)
        .filter(file -> file.isAbsolute() && file.getName().equalsIgnoreCase(stem + ".tp"));
  }
}
