package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The scenarios that a folder still lacks, handed out in slices. */
final class Backlog {
  private final List<Variant> variants;
  private final Deque<Slice> waiting = new ArrayDeque<>();
  private long scenarios;

  /** An empty one. */
  Backlog() {
    variants = List.of();
  }

  /** Finds what is missing from the runs table. */
  Backlog(Study study, Optional<Results> results) {
    variants = study.variants();
    Map<List<?>, BitSet> done = new HashMap<>();
    results.ifPresent(
        folder ->
            folder.read(
                Table.RUN_KEYS,
                run ->
                    done.computeIfAbsent(List.of(run.variant(), run.planner()), key -> new BitSet())
                        .set(run.scenario())));
    for (int v = 0; v < variants.size(); v++) {
      Variant variant = variants.get(v);
      List<BitSet> byPlanner =
          variant.planners().stream()
              .map(p -> done.getOrDefault(List.of(variant.name(), p.name()), new BitSet()))
              .toList();
      int from = 0;
      while (from < variant.scenarios()) {
        long missing = 0;
        int to = (int) variant.scenarios();
        for (int p = 0; p < byPlanner.size(); p++) {
          BitSet has = byPlanner.get(p);
          missing |= has.get(from) ? 0 : 1L << p;
          int change = has.get(from) ? has.nextClearBit(from) : has.nextSetBit(from);
          to = change < 0 ? to : Math.min(to, change);
        }
        if (missing != 0) {
          waiting.add(new Slice(v, from, to, missing));
          scenarios += to - from;
        }
        from = to;
      }
    }
    if (variants.size() > 1 && variantsShareWorkers()) {
      interleave();
    }
  }

  private boolean variantsShareWorkers() {
    return variants.stream()
            .map(
                v ->
                    v.planners().stream()
                        .map(entry -> Bench.seatKey(v, entry))
                        .collect(Collectors.toSet()))
            .distinct()
            .count()
        == 1;
  }

  /** Puts a shift of every variant before the next shift of any, so that one warm-up serves all. */
  private void interleave() {
    Map<Integer, List<Slice>> rounds = new TreeMap<>();
    for (Slice slice : waiting) {
      Variant variant = variants.get(slice.variant());
      int share = Shifts.scenariosAShift(variant);
      for (int round = slice.from() / share; round <= (slice.to() - 1) / share; round++) {
        Slice part =
            slice.between(
                Math.max(slice.from(), round * share), Math.min(slice.to(), (round + 1) * share));
        rounds.computeIfAbsent(round, key -> new ArrayList<>()).add(part);
      }
    }
    waiting.clear();
    rounds.values().forEach(waiting::addAll);
  }

  /** How many scenarios are waiting. */
  long scenarios() {
    return scenarios;
  }

  /** Takes up to some scenarios, ending with a world where it can, so that few are built twice. */
  Slice take(int most) {
    Slice first = waiting.removeFirst();
    int to = first.to();
    if (first.size() > most) {
      to = first.from() + most;
      int worldEnd = to - to % variants.get(first.variant()).pairsPerWorld();
      to = worldEnd > first.from() ? worldEnd : to;
      waiting.addFirst(first.between(to, first.to()));
    }
    scenarios -= to - first.from();
    return first.between(first.from(), to);
  }

  /** Takes back what a task left. */
  void putBack(Slice rest) {
    if (rest.size() > 0) {
      waiting.addFirst(rest);
      scenarios += rest.size();
    }
  }
}
