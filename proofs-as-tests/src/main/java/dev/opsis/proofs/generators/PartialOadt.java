package dev.opsis.proofs.generators;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Terms;
import java.util.Arrays;

/**
 * An OADT as people write them: it lacks some instances, and its constructors may take public
 * fields. It wraps the OADT by depth, so it is lawful when that is.
 */
record PartialOadt(Definition.Data data, int features) {
  static final int COMBINATIONS = 1 << Feature.values().length;

  private enum Feature {
    VIEW,
    MATCH,
    JOIN,
    CONSTRUCTORS,
    PUBLIC_INTEGERS,
    COERCION_BACK
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            """
            obliv SELF (d : uint) = BASE d
            fn SELF#s : (d : uint) -> TYPE -> SELF d = BASE#s
            fn' SELF#r : (d : uint) -> SELF d -> TYPE = BASE#r
            fn BASE#SELF#coerce : #BASE -> #SELF = \\#(d, v) => #(d, v)
            """);
    if (has(Feature.VIEW)) {
      text.append("fn SELF#view : TYPE -> uint = \\v => BASE#view v + 1\n");
    }
    if (has(Feature.COERCION_BACK)) {
      text.append("fn SELF#BASE#coerce : #SELF -> #BASE = \\#(d, v) => #(d, v)\n");
    }
    if (has(Feature.JOIN)) {
      text.append("fn SELF#join : uint -> uint -> uint = BASE#join\n")
          .append(
              "fn SELF#reshape : (a : uint) -> (b : uint) -> SELF a -> SELF b = BASE#reshape\n");
    }
    StringBuilder branches = new StringBuilder();
    for (Constructor constructor : data.constructors()) {
      String hidden = fields(constructor, Base.OINT);
      branches.append("(").append(hidden).append(" -> 'a) -> ");
      if (has(Feature.CONSTRUCTORS)) {
        String own = has(Feature.PUBLIC_INTEGERS) ? fields(constructor, Base.INT) : hidden;
        text.append("fn SELF#%s : %s -> #SELF = \\x =>\n".formatted(constructor.name(), own))
            .append("  BASE#SELF#coerce (BASE#%s".formatted(constructor.name()))
            .append(" (%%coerce (%s) (%s) x))\n".formatted(own, hidden));
      }
    }
    if (has(Feature.MATCH)) {
      text.append("fn SELF#match : #SELF -> " + branches + "'a =\n")
          .append("  \\#(d, v) => %match #BASE 'a #(d, v)\n");
    }
    return (text + "\n")
        .replace("SELF", "~TYPE_partial")
        .replace("BASE", "~TYPE_depth")
        .replace("TYPE", data.name());
  }

  private boolean has(Feature feature) {
    return (features >> Arrays.asList(Feature.values()).indexOf(feature) & 1) != 0;
  }

  private static String fields(Constructor constructor, Base integer) {
    return Printer.source(
        Terms.rewrite(
            constructor.argumentType(),
            type -> {
              if (type instanceof DataType field) {
                return new Psi("~" + field.name() + "_depth");
              }
              return type == Base.INT
                  ? integer
                  : type == Base.LONG ? Base.OLONG : type == Base.BOOL ? Base.OBOOL : type;
            }));
  }
}
