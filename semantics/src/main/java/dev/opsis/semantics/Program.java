package dev.opsis.semantics;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The global context Σ. Types and functions have separate name spaces. Immutable. */
public final class Program {
  private final Map<String, Definition.Data> dataTypes = new LinkedHashMap<>();
  private final Map<String, Definition.Obliv> oadts = new LinkedHashMap<>();
  private final Map<String, Definition.Fn> functions = new LinkedHashMap<>();
  private final CellTypes cells;

  /** A program of these definitions; a later one replaces an earlier one of the same name. */
  public Program(Collection<? extends Definition> definitions) {
    this(definitions, CellTypes.NONE);
  }

  /** The same, with a table of cell types. */
  public Program(Collection<? extends Definition> definitions, CellTypes cells) {
    this.cells = cells;
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Data data) {
        dataTypes.put(data.name(), data);
      } else if (definition instanceof Definition.Obliv obliv) {
        oadts.put(obliv.name(), obliv);
      } else {
        functions.put(definition.name(), (Definition.Fn) definition);
      }
    }
  }

  /** This program with definitions added or replaced. */
  public Program with(Collection<? extends Definition> more) {
    List<Definition> all = definitions();
    all.addAll(more);
    return new Program(all, cells);
  }

  /** This program with another table of cell types. */
  public Program withCells(CellTypes other) {
    return new Program(definitions(), other);
  }

  /** How the program's values are read and printed. It has no effect on what they compute. */
  public CellTypes cells() {
    return cells;
  }

  /** The data types, then the OADTs, then the functions. */
  public List<Definition> definitions() {
    List<Definition> all = new ArrayList<>(dataTypes.values());
    all.addAll(oadts.values());
    all.addAll(functions.values());
    return all;
  }

  /** The data types, in the order that they were given. */
  public Collection<Definition.Data> dataTypes() {
    return Collections.unmodifiableCollection(dataTypes.values());
  }

  /** The OADTs, in the order that they were given. */
  public Collection<Definition.Obliv> oadts() {
    return Collections.unmodifiableCollection(oadts.values());
  }

  /** The functions, instances included, in the order that they were given. */
  public Collection<Definition.Fn> functions() {
    return Collections.unmodifiableCollection(functions.values());
  }

  /** The data type of this name, if there is one. */
  public Optional<Definition.Data> findData(String name) {
    return Optional.ofNullable(dataTypes.get(name));
  }

  /** The OADT of this name, such as {@code ~list}, if there is one. */
  public Optional<Definition.Obliv> findOadt(String name) {
    return Optional.ofNullable(oadts.get(name));
  }

  /** The function of this name, if there is one. */
  public Optional<Definition.Fn> findFunction(String name) {
    return Optional.ofNullable(functions.get(name));
  }

  /** A data type that is known to exist. */
  public Definition.Data data(String name) {
    return defined(dataTypes.get(name), name);
  }

  /** An OADT that is known to exist. */
  public Definition.Obliv oadt(String name) {
    return defined(oadts.get(name), name);
  }

  /** A function that is known to exist. */
  public Definition.Fn function(String name) {
    return defined(functions.get(name), name);
  }

  /** The Ψ-structures that the instances of this program form. */
  public Structures structures() {
    return new Structures(oadts.keySet(), name -> findFunction(name).map(Definition.Fn::type));
  }

  private static <D extends Definition> D defined(@Nullable D definition, String name) {
    checkArgument(definition != null, "%s is not defined", name);
    return definition;
  }
}
