package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.Piece;
import dev.sortie.internal.study.RunResult;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a task and the driver say to each other. The task speaks, and gets {@link Orders}. */
final class Messages {
  private Messages() {}

  /** An attempt at a task begins. */
  record CheckIn(int ticket, String machine, double machineMb) implements Serializable {}

  /**
   * The rows by which a slice became its rest.
   *
   * @param attempt Spark's number for this attempt at the task
   * @param goesOn whether the task is within a scenario, and so keeps the rest
   * @param next in a suspect scenario, what is about to run
   */
  @SuppressWarnings("ArrayRecordComponent") // It is sent, and never compared.
  record Delivery(
      int ticket,
      long attempt,
      Slice given,
      Slice rest,
      byte[] rows,
      Times times,
      boolean goesOn,
      @Nullable Turn next,
      Care care)
      implements Serializable {}

  /** One of a planner's repeats, or its set-up and warm-up, which all of them need. */
  record Turn(int planner, int repeat) implements Serializable {
    static Turn preparing(int planner) {
      return new Turn(planner, -1);
    }
  }

  /** Where a task's time went, in seconds. */
  record Times(double all, double planning, double warmUp) implements Serializable {
    static final Times NONE = new Times(0, 0, 0);

    Times plus(Times other) {
      return new Times(all + other.all, planning + other.planning, warmUp + other.warmUp);
    }
  }

  /** Packed rows that are to become one piece. */
  record Draft(int id, List<byte[]> parcels) implements Serializable {}

  /** A draft is encoded. It gets no orders. */
  record Written(int draft, Piece piece) implements Serializable {}

  /**
   * How to run a slice's first scenario.
   *
   * @param isSuspect whether to run it and no more, and to announce each planner
   * @param isAlone whether nothing else may run on the executor meanwhile
   * @param condemned what must not run, each with the result that stands for it
   */
  record Care(boolean isSuspect, boolean isAlone, Map<Turn, RunResult> condemned)
      implements Serializable {
    static final Care NONE = new Care(false, false, Map.of());
  }

  /**
   * What to do next.
   *
   * @param slice null if the task is to end
   * @param draft to be written first
   */
  record Orders(Receipt receipt, @Nullable Slice slice, Care care, @Nullable Draft draft)
      implements Serializable {
    static final Orders END = new Orders(Receipt.REFUSED, null, Care.NONE, null);
    static final Orders BUSY = new Orders(Receipt.BUSY, null, Care.NONE, null);
  }

  /** What became of a delivery. */
  enum Receipt {
    TAKEN,
    /** Another attempt was first, or the pass is over. */
    REFUSED,
    /** It must be made again. */
    BUSY
  }
}
