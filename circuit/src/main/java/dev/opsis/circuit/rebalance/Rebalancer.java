package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds chains as Fenwick trees: the link at place n is composed with those before it, back to
 * the place n less its lowest bit. A chain whose end alone is used becomes a balanced tree, and one
 * whose every value is used becomes a parallel prefix. Only what the roots use is built.
 */
public final class Rebalancer {
  /** A circuit this shallow has nothing to gain. */
  private static final int SHALLOW = 32;

  /** Searching this many gates for chains takes about as long as one round on a fast link. */
  private static final int SEARCHED_PER_ROUND = 160;

  /** Rebuilding this many links takes about as long as one round. */
  private static final int REBUILT_PER_ROUND = 32;

  /**
   * The same for the search for {@link Recurrences}, which is made only if chains do not suffice.
   */
  private static final int READ_PER_ROUND = 24;

  /** About the depth of one long chain of comparisons as a tree. */
  private static final int FULLY_BALANCED = 200;

  private final Circuit circuit;
  private final Chains chains;

  private final ChainUses uses;

  /** For each old gate, the bits in which its new wire differs from its own. */
  private final int[] renamed;

  private final @Nullable ChainLink[] links;

  /** For each link, its composition with earlier ones. */
  private final ChainLink[] blocks;

  private Rebalancer(Circuit circuit, Chains chains, ChainUses uses) {
    this.uses = uses;
    this.circuit = circuit;
    this.chains = chains;
    renamed = new int[circuit.size()];
    links = new ChainLink[circuit.size()];
    blocks = new ChainLink[circuit.size()];
  }

  /** Wires with the same values as {@code roots} at less depth, where that pays for its gates. */
  public static int[] rebalance(Circuit circuit, int[] roots, IntPredicate given) {
    long bound = 0;
    for (int root : roots) {
      bound = Math.max(bound, circuit.depth(root));
    }
    // Most circuits are too wide even if three of their gates in four are inputs or dead.
    if (!isWorthSearching(bound, circuit.size() / 4)) {
      return roots;
    }
    Optional<Depths> depths = Depths.ifFew(circuit, roots, given, bound * SEARCHED_PER_ROUND);
    return depths.isPresent() ? search(depths.get(), roots, given) : roots;
  }

  private static int[] search(Depths depths, int[] roots, IntPredicate given) {
    long depth = depths.deepest(roots);
    if (!isWorthSearching(depth, depths.gates.length)) {
      return roots;
    }
    Chains chains = new Chains(depths);
    int estimate = (int) Math.min(depth, chains.estimate(roots));
    if (staysDeep(estimate, depth, depths.gates.length)) {
      Optional<int[]> inParts = PartBuilder.improve(depths, roots, given, estimate);
      if (inParts.isPresent()) {
        return inParts.get();
      }
    }
    long saved = depth - estimate;
    if (saved * 4 < depth) {
      return roots;
    }
    Ints needed = chains.needed();
    if (needed.size() > saved * REBUILT_PER_ROUND) {
      return roots;
    }
    Rebalancer rebalancer =
        new Rebalancer(depths.circuit, chains, new ChainUses(depths, chains, needed, roots));
    for (int gate : depths.gates) {
      rebalancer.rebuild(gate);
    }
    int[] balanced = new int[roots.length];
    for (int i = 0; i < roots.length; i++) {
      balanced[i] = rebalancer.rename(roots[i]);
    }
    return balanced;
  }

  private static boolean isWorthSearching(long depth, int gates) {
    return depth >= SHALLOW && gates <= depth * SEARCHED_PER_ROUND;
  }

  /** Whether the simple chains leave enough rounds to pay for reading the circuit closely. */
  private static boolean staysDeep(long estimate, long depth, int gates) {
    return estimate >= 2 * SHALLOW
        && gates <= estimate * READ_PER_ROUND
        && (estimate > FULLY_BALANCED || estimate * 4 > depth);
  }

  private void rebuild(int gate) {
    if (uses.needsBlock(gate)) {
      composeBlock(gate);
    }
    if (!uses.needsValue(gate)) {
      return;
    }
    renamed[gate] = (chains.isShortened(gate) ? applyBlocks(gate) : copy(gate)) ^ Wires.of(gate);
  }

  private int copy(int gate) {
    int a = circuit.operand(gate, 0);
    int b = circuit.operand(gate, 1);
    int c = circuit.operand(gate, 2);
    return rename(a) == a && rename(b) == b && rename(c) == c
        ? Wires.of(gate)
        : circuit.apply(circuit.op(gate), rename(a), rename(b), rename(c));
  }

  private int applyBlocks(int gate) {
    int base = uses.base(gate);
    ChainLink all = blocks[gate];
    for (int part = uses.start(gate); part != base; part = uses.start(part)) {
      all = all.after(circuit, blocks[part]);
    }
    return all.apply(circuit, rename(Wires.of(base)));
  }

  private void composeBlock(int gate) {
    ChainLink block = link(gate);
    for (int part = chains.from(gate); part != uses.start(gate); part = uses.start(part)) {
      block = block.after(circuit, blocks[part]);
    }
    blocks[gate] = block;
  }

  /** A gate as a function of the gate that it is linked from. */
  private ChainLink link(int gate) {
    ChainLink link = links[gate];
    if (link == null) {
      link = newLink(gate, chains.from(gate));
      links[gate] = link;
    }
    return link;
  }

  private ChainLink newLink(int gate, int origin) {
    int a = circuit.operand(gate, 0);
    int b = circuit.operand(gate, 1);
    if (chains.isFork(gate)) {
      return ChainLink.choose(circuit, operand(gate, 2), branch(a, origin), branch(b, origin));
    }
    boolean leftCarries = Wires.gate(a) == origin;
    int side = rename(leftCarries ? b : a);
    Fold fold = Fold.of(circuit, gate);
    Op op = circuit.op(gate);
    ChainLink link;
    if (op == Op.AND) {
      link = new ChainLink(side, Fold.NONE, Wires.FALSE);
    } else if (fold == Fold.NONE) {
      link =
          new ChainLink(leftCarries ? operand(gate, 2) : Wires.not(operand(gate, 2)), fold, side);
    } else {
      link = new ChainLink(Wires.TRUE, fold, op == Op.SUB ? negative(side) : side);
    }
    return Wires.negation(leftCarries ? a : b) == 1 ? link.after(circuit, ChainLink.NOT) : link;
  }

  private ChainLink branch(int wire, int origin) {
    int anything = circuit.constantLike(wire, 0);
    ChainLink link =
        Wires.gate(wire) == origin
            ? new ChainLink(Wires.TRUE, Fold.NONE, anything)
            : link(Wires.gate(wire));
    return Wires.negation(wire) == 1 ? ChainLink.NOT.after(circuit, link) : link;
  }

  private int negative(int word) {
    return circuit.subtract(circuit.constantLike(word, 0), word);
  }

  private int operand(int gate, int index) {
    return rename(circuit.operand(gate, index));
  }

  private int rename(int wire) {
    return renamed[Wires.gate(wire)] ^ wire;
  }
}
