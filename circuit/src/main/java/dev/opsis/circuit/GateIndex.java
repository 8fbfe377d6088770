package dev.opsis.circuit;

import java.util.Arrays;

/**
 * Finds the gates of a table whose operands had all been used before. A gate is filed under one of
 * its operands, so the search stays in the cache, where a hash table of millions of gates would
 * miss on every probe. Only the gates of a much used operand spill into such a table.
 */
final class GateIndex {
  private static final int LONGEST_WALK = 4;
  private static final int[] ABSENT = {};

  private final GateTable table;

  /**
   * For each gate: the last gate filed under it, and the one filed before it. A list ends in 0, or
   * in the last gate that spilled from it, negated.
   */
  private int[][] links = {};

  private int[] spilled = new int[64];
  private int spills;

  GateIndex(GateTable table) {
    this.table = table;
  }

  long bytes() {
    long pages = Arrays.stream(links).filter(page -> page.length > 0).count();
    return Integer.BYTES * (pages * 2 * GateTable.PAGE + spilled.length);
  }

  /**
   * Finds or adds a gate, and returns its wire.
   *
   * @param owner the operand to file it under, which must be the same each time
   * @param earliest the oldest gate that it can be, which was not filed
   */
  int file(int owner, int earliest, Op op, int a, int b, int c) {
    if (table.matches(earliest, op, a, b, c)) {
      return Wires.of(earliest);
    }
    int[] page = page(owner);
    int gate = page[place(owner)];
    for (int walked = 0; gate > earliest; walked++) {
      if (table.matches(gate, op, a, b, c)) {
        return Wires.of(gate);
      } else if (walked == LONGEST_WALK) {
        return spillWithList(owner, op, a, b, c);
      }
      gate = page(gate)[place(gate) + 1];
    }
    if (-gate > earliest) {
      return spillWithList(owner, op, a, b, c);
    }
    int added = Wires.gate(table.derived(op, a, b, c));
    page(added)[place(added) + 1] = page[place(owner)];
    page[place(owner)] = added;
    return Wires.of(added);
  }

  /** Finds or adds a gate in the hash table, and returns its wire. */
  int spill(Op op, int a, int b, int c) {
    int mask = spilled.length - 1;
    for (int at = hash(op, a, b, c) & mask; spilled[at] != 0; at = (at + 1) & mask) {
      if (table.matches(spilled[at], op, a, b, c)) {
        return Wires.of(spilled[at]);
      }
    }
    int wire = op == Op.CONSTANT ? table.source(op, a, b, c) : table.derived(op, a, b, c);
    add(Wires.gate(wire));
    return wire;
  }

  private int spillWithList(int owner, Op op, int a, int b, int c) {
    int[] page = page(owner);
    for (int gate = page[place(owner)]; gate > 0; gate = page(gate)[place(gate) + 1]) {
      add(gate);
    }
    int wire = spill(op, a, b, c);
    page[place(owner)] = -(table.size() - 1);
    return wire;
  }

  private void add(int gate) {
    if (++spills * 2 > spilled.length) {
      int[] old = spilled;
      spilled = new int[old.length * 4];
      for (int each : old) {
        if (each != 0) {
          insert(each);
        }
      }
    }
    insert(gate);
  }

  private void insert(int gate) {
    int mask = spilled.length - 1;
    int at =
        hash(
            table.op(gate), table.operand(gate, 0), table.operand(gate, 1), table.operand(gate, 2));
    while (spilled[at & mask] != 0) {
      at++;
    }
    spilled[at & mask] = gate;
  }

  private int[] page(int gate) {
    int number = gate >>> GateTable.PAGE_BITS;
    return number < links.length && links[number].length > 0 ? links[number] : newPage(number);
  }

  private int[] newPage(int number) {
    int known = links.length;
    if (number >= known) {
      links = Arrays.copyOf(links, 2 * number + 1);
      Arrays.fill(links, known, links.length, ABSENT);
    }
    links[number] = new int[2 * GateTable.PAGE];
    return links[number];
  }

  private static int place(int gate) {
    return 2 * (gate & (GateTable.PAGE - 1));
  }

  @SuppressWarnings("EnumOrdinal") // The hash never leaves the process.
  private static int hash(Op op, int a, int b, int c) {
    int mixed = ((a * 0x9E3779B1 + b) * 0x85EBCA6B + c) * 0xC2B2AE35 + op.ordinal();
    return mixed ^ (mixed >>> 15);
  }
}
