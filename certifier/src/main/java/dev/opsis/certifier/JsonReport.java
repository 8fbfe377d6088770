package dev.opsis.certifier;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Source;
import dev.opsis.typing.SourceFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** A report for programs: one JSON object on one line. */
public final class JsonReport {
  /** Rises only when a field changes its meaning. New fields may come without it. */
  private static final int FORMAT = 1;

  private JsonReport() {}

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  /** The object for a file whose obligations were checked. */
  public static String render(Report report) {
    return object(
        report.source().name(),
        report.verdict().label(),
        report.settings(),
        json -> {
          json.writeStringField("sha256", report.sha256());
          json.writeArrayFieldStart("imports");
          for (Map.Entry<String, String> file : report.importedSha256().entrySet()) {
            json.writeStartObject();
            json.writeStringField("file", file.getKey());
            json.writeStringField("sha256", file.getValue());
            json.writeEndObject();
          }
          json.writeEndArray();
          SourceFiles files = report.files();
          json.writeArrayFieldStart("obligations");
          for (Obligation obligation : report.obligations()) {
            obligation(json, report, files.defining(obligation.instance()), obligation);
          }
          json.writeEndArray();
        });
  }

  /** The object for a file that was rejected before any obligation could be checked. */
  public static String rejected(String file, Settings settings, List<Diagnostic> errors) {
    return object(
        file,
        "rejected",
        settings,
        json -> {
          json.writeArrayFieldStart("obligations");
          json.writeEndArray();
          json.writeArrayFieldStart("errors");
          for (Diagnostic error : errors) {
            json.writeStartObject();
            json.writeStringField("file", error.span().source().name());
            json.writeNumberField("line", error.span().line());
            json.writeNumberField("column", error.span().column());
            json.writeStringField("message", error.message());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static String object(String file, String verdict, Settings settings, Fields rest) {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("file", file);
      json.writeStringField("verdict", verdict);
      json.writeNumberField("seed", settings.seed());
      json.writeNumberField("format", FORMAT);
      json.writeStringField("version", ProductVersion.current());
      json.writeObjectFieldStart("budgets");
      json.writeNumberField("cases", settings.cases());
      json.writeNumberField("fuel", settings.fuel());
      json.writeNumberField("bound", settings.bound());
      json.writeEndObject();
      rest.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void obligation(
      JsonGenerator json, Report report, Source place, Obligation obligation) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", obligation.axiom().id());
    json.writeStringField("subject", obligation.subject());
    json.writeStringField("instance", obligation.instance());

    json.writeNumberField("line", obligation.line());
    json.writeStringField("status", obligation.status().label());
    json.writeNumberField("cases", obligation.cases().checked());
    json.writeNumberField("unmet", obligation.cases().unmet());
    json.writeNumberField("unfinished", obligation.cases().unfinished());
    json.writeNumberField("skipped", obligation.cases().skipped());
    json.writeStringField("summary", obligation.summary());
    json.writeStringField("file", place.name());
    if (obligation.proof().isPresent()) {
      Obligation.Proof proof = obligation.proof().get();
      json.writeNumberField("bound", proof.allViews() ? report.settings().bound() : proof.bound());
      json.writeBooleanField("allViews", proof.allViews());
      json.writeStringField("scope", proof.scope());
    }
    if (obligation.cause().isPresent()) {
      json.writeStringField("cause", obligation.cause().get());
    }
    if (obligation.counterexample().isPresent()) {
      if (obligation.axiom().help().isPresent()) {
        json.writeStringField("help", obligation.axiom().help().get());
      }
      counterexample(json, report.source().name(), obligation.counterexample().get());
    }
    json.writeEndObject();
  }

  private static void counterexample(JsonGenerator json, String file, Counterexample example)
      throws IOException {
    json.writeObjectFieldStart("counterexample");
    json.writeObjectFieldStart("inputs");
    for (Map.Entry<String, String> input : example.inputs().entrySet()) {
      json.writeStringField(input.getKey(), input.getValue());
    }
    json.writeEndObject();
    json.writeStringField("expected", example.expected());
    json.writeStringField("actual", example.actual());
    json.writeStringField("padding", example.padding().text());
    json.writeStringField("command", example.command(file));
    if (!example.traces().isEmpty()) {
      json.writeArrayFieldStart("traces");
      for (List<String> trace : example.traces()) {
        json.writeArray(trace.toArray(String[]::new), 0, trace.size());
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
