package dev.opsis.solver;

/** The numbers below a size, in classes that can be merged. */
public final class Partition {
  private final int[] parent;

  /** Each number starts in a class of its own. */
  public Partition(int size) {
    parent = new int[size];
    for (int i = 0; i < size; i++) {
      parent[i] = i;
    }
  }

  public void merge(int a, int b) {
    int left = least(a);
    int right = least(b);
    parent[Math.max(left, right)] = Math.min(left, right);
  }

  /** The least number in the class of {@code member}. */
  public int least(int member) {
    int node = member;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
