package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import java.util.Arrays;

/**
 * The states that a search has reached, numbered in that order. Each is four words in a page, so
 * growing copies nothing, and states that were reached together are read together.
 */
public final class Nodes {
  /** No node. */
  public static final int NONE = -1;

  private static final int PAGE_SHIFT = 10;
  private static final int PAGE_NODES = 1 << PAGE_SHIFT;
  private static final int WORDS = 4;
  private static final int STATE = 0;
  private static final int G = 1;
  private static final int H = 2;

  /** From the top: the parent, the depth, the level of the last edge, and the closed bits. */
  private static final int LINK = 3;

  private static final int DEPTH_SHIFT = 12;
  private static final int MAX_DEPTH = (1 << 19) - 1;
  private static final int LEVEL_SHIFT = 8;
  private static final long CLOSED_BITS = (1 << LEVEL_SHIFT) - 1;

  private final Budget budget;
  private long[][] pages = new long[16][];
  private int size;

  Nodes(Budget budget) {
    this.budget = budget;
  }

  /** How many there are. */
  public int size() {
    return size;
  }

  /** A node's packed state. */
  public long state(int node) {
    return word(node, STATE);
  }

  /** The least cost found from the start. */
  public double g(int node) {
    return Double.longBitsToDouble(word(node, G));
  }

  /** The estimated cost to the goal. */
  public double h(int node) {
    return Double.longBitsToDouble(word(node, H));
  }

  /** The node before it on its best path. */
  public int parent(int node) {
    return (int) (word(node, LINK) >> 32);
  }

  /** Whether it was expanded at a level. */
  public boolean isClosed(int node, int level) {
    return (word(node, LINK) & (1L << level)) != 0;
  }

  /** Marks it as expanded at a level. */
  public void close(int node, int level) {
    set(node, LINK, word(node, LINK) | (1L << level));
  }

  /** Lets it be expanded at a level again. */
  public void reopen(int node, int level) {
    set(node, LINK, word(node, LINK) & ~(1L << level));
  }

  int edgeLevel(int node) {
    return ((int) word(node, LINK) & ((1 << DEPTH_SHIFT) - 1)) >> LEVEL_SHIFT;
  }

  /** The edges on a path to it, up to a limit: see {@link Heuristic#retimes}. */
  int depth(int node) {
    return (int) word(node, LINK) >> DEPTH_SHIFT;
  }

  void setH(int node, double h) {
    set(node, H, Double.doubleToRawLongBits(h));
  }

  void setPath(int node, double g, int parent, int edges, int level) {
    set(node, G, Double.doubleToRawLongBits(g));
    long closed = word(node, LINK) & CLOSED_BITS;
    long depth = Math.min(MAX_DEPTH, edges);
    set(
        node,
        LINK,
        ((long) parent << 32) | (depth << DEPTH_SHIFT) | ((long) level << LEVEL_SHIFT) | closed);
  }

  int add(long state) {

    if (size % PAGE_NODES == 0) {
      budget.allocate((long) PAGE_NODES * WORDS * Long.BYTES);
      if (size >> PAGE_SHIFT == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pages.length);
      }
      pages[size >> PAGE_SHIFT] = new long[PAGE_NODES * WORDS];
    }
    set(size, STATE, state);

    return size++;
  }

  private long word(int node, int field) {
    return pages[node >> PAGE_SHIFT][(node & (PAGE_NODES - 1)) * WORDS + field];
  }

  private void set(int node, int field, long value) {
    pages[node >> PAGE_SHIFT][(node & (PAGE_NODES - 1)) * WORDS + field] = value;
  }
}
