package dev.sortie.internal.flight.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A bit for each node. The JDK's set looks for its highest bit whenever one is cleared. */
final class NodeSet {
  private long[] words = new long[0];

  /** Makes room for the nodes below a number. */
  void reserve(int nodes) {
    words = Arrays.copyOf(words, nodes / Long.SIZE + 1);
  }

  boolean has(int node) {
    return (words[node >> 6] >> node & 1) != 0;
  }

  void add(int node) {
    words[node >> 6] |= 1L << node;
  }

  void remove(int node) {
    words[node >> 6] &= ~(1L << node);
  }

  /** The least node that is not below one, or -1. */
  int next(int from) {
    int word = from >> 6;
    long bits = words[word] & -1L << from;
    while (bits == 0) {
      if (++word == words.length) {
        return -1;
      }
      bits = words[word];
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  void clear() {
    Arrays.fill(words, 0);
  }

  IntStream stream() {
    return BitSet.valueOf(words).stream();
  }
}
