package dev.opsis.cli.internal.cache;

import dev.opsis.mpc.party.Agreement;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a run needs of a compilation.
 *
 * @param digest what parties compare, to see that they run the same program
 */
public record CompiledProgram(Program program, String digest) {
  public static CompiledProgram of(Program program) {
    return new CompiledProgram(program, Agreement.digest(ProgramText.of(program)));
  }

  void write(ByteWriter out) {
    TermEncoder terms = new TermEncoder(out);
    out.number(program.dataTypes().size());
    for (Definition.Data data : program.dataTypes()) {
      out.string(data.name());
      terms.constructors(data.constructors());
      out.number(data.line());
    }
    out.number(program.oadts().size());
    for (Definition.Obliv oadt : program.oadts()) {
      out.string(oadt.name());
      terms.term(oadt.view()).scope(oadt.body());
      out.number(oadt.line());
    }
    out.number(program.functions().size());
    for (Definition.Fn function : program.functions()) {
      out.string(function.name());
      terms.term(function.type()).term(function.body());
      out.number(function.leaky() ? 1 : 0);
      out.number(function.line());
    }
    StoredCells.write(program.cells(), out, terms);
    out.string(digest);
  }

  static CompiledProgram read(ByteReader in) {
    TermDecoder terms = new TermDecoder(in);
    List<Definition> all = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      all.add(new Definition.Data(in.string(), terms.constructors(), in.integer()));
    }
    for (int left = in.integer(); left > 0; left--) {
      all.add(new Definition.Obliv(in.string(), terms.term(), terms.scope(), in.integer()));
    }
    for (int left = in.integer(); left > 0; left--) {
      all.add(new Definition.Fn(in.string(), terms.term(), terms.term(), in.flag(), in.integer()));
    }
    return new CompiledProgram(new Program(all, StoredCells.read(in, terms)), in.string());
  }
}
