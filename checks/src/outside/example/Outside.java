package example;

import dev.opsis.certifier.Certifier;
import dev.opsis.certifier.JsonReport;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Settings;
import dev.opsis.data.JsonWriter;
import dev.opsis.data.TableOptions;
import dev.opsis.data.ValueReader;
import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;

/** Reaches each library that Opsis depends on: ANTLR, Sat4j, Jackson, FastCSV, Bouncy Castle. */
public class Outside {
  record Offer(int amount) {}

  public static void main(String[] args) throws Exception {
    Source source = Source.read(Path.of(args[0]));
    Report report = Certifier.certify(source, Settings.DEFAULT.withCases(20));
    System.out.println(JsonReport.render(report).contains("\"verdict\":\"certified\""));

    Program program = Compilation.of(source).program();
    PrivateFunction best = PrivateFunction.of(program, "~best");
    System.out.println(best.call(Backend.GMW, new Offer(9), 4).as(Integer.class));

    Term pair = new Product(Base.INT, Base.INT);
    Term cell =
        new ValueReader(program)
            .stream("-", new ByteArrayInputStream("3,4\n".getBytes()), pair, TableOptions.NONE)
                .value();
    System.out.println(JsonWriter.write(program, cell));
  }
}
