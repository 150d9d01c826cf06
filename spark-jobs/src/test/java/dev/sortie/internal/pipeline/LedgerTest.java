package dev.sortie.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Status;
import dev.sortie.internal.pipeline.Messages.Care;
import dev.sortie.internal.pipeline.Messages.CheckIn;
import dev.sortie.internal.pipeline.Messages.Delivery;
import dev.sortie.internal.pipeline.Messages.Draft;
import dev.sortie.internal.pipeline.Messages.Orders;
import dev.sortie.internal.pipeline.Messages.Receipt;
import dev.sortie.internal.pipeline.Messages.Times;
import dev.sortie.internal.pipeline.Messages.Turn;
import dev.sortie.internal.pipeline.Messages.Written;
import dev.sortie.internal.results.Piece;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final int PLANNERS = 3;
  private static final Study STUDY = Study.load("quick", List.of(), Catalog.builtIn());

  private final Outbox outbox = new Outbox();
  private final Ledger ledger = new Ledger(outbox);

  LedgerTest() {
    ledger.take(new Backlog(STUDY, Optional.empty()));
  }

  /** An attempt at a task. Its rows are two bytes for each run: the scenario and the planner. */
  private final class Attempt {
    final int ticket;
    final long number;
    Orders orders;

    Attempt(int ticket, long number) {
      this.ticket = ticket;
      this.number = number;
      orders = ledger.answer(new CheckIn(ticket, "machine", 1));
    }

    /** Makes up to some runs, and delivers them. */
    void run(int most, Turn next) {
      ByteArrayOutputStream rows = new ByteArrayOutputStream();
      Slice rest = orders.slice();
      for (int run = 0; run < most && rest.size() > 0; run++) {
        int planner = Long.numberOfTrailingZeros(rest.first());
        rows.writeBytes(new byte[] {(byte) rest.from(), (byte) planner});
        rest = rest.without(planner);
      }
      boolean goesOn = next != null || rest.first() != rest.planners();
      orders =
          ledger.answer(
              new Delivery(
                  ticket,
                  number,
                  orders.slice(),
                  rest,
                  rows.toByteArray(),
                  new Times(0.01, 0, 0),
                  goesOn,
                  next,
                  orders.care()));
    }
  }

  @Test
  void throughRetriesTwinsAndAbortedJobsEachRunIsKeptOnce() {
    for (int seed = 0; seed < 300; seed++) {
      assertThat(new LedgerTest().runsKept(new Random(seed)))
          .as("seed %d", seed)
          .hasSize(40 * PLANNERS)
          .doesNotHaveDuplicates();
    }
  }

  private List<String> runsKept(Random random) {
    List<Attempt> attempts = new ArrayList<>();
    long number = 0;
    while (!ledger.state().isDone()) {
      Attempt one = attempts.isEmpty() ? null : attempts.get(random.nextInt(attempts.size()));
      switch (one == null ? 0 : random.nextInt(12)) {
        case 0 -> attempts.add(new Attempt(ledger.issue(1, 2), number++));
        case 1 -> attempts.add(new Attempt(one.ticket, number++));
        case 2 -> attempts.set(attempts.indexOf(one), new Attempt(one.ticket, number++));
        case 3 -> ledger.revoke(one.ticket, 1);
        default -> one.run(1 + random.nextInt(8), null);
      }
      attempts.removeIf(it -> it.orders.slice() == null);
      if (random.nextInt(10) == 0) {
        outbox.seal();
      }
    }
    assertThat(ledger.state().planned()).isEqualTo(40);
    outbox.seal();
    List<String> runs = new ArrayList<>();
    for (Optional<Draft> draft = outbox.takeBack(true);
        draft.isPresent();
        draft = outbox.takeBack(true)) {
      for (byte[] rows : draft.get().parcels()) {
        IntStream.range(0, rows.length / 2)
            .forEach(i -> runs.add(rows[2 * i] + "/" + rows[2 * i + 1]));
      }
    }
    return runs;
  }

  @Test
  void aRunIsCondemnedOnlyAtItsPlannersSecondLossAndWhenAlone() {
    int ticket = ledger.issue(1, 1);
    List<Care> given = new ArrayList<>();
    // The second loss is a neighbour's fault.
    List<Turn> running = List.of(new Turn(1, 7), new Turn(0, 0), new Turn(1, 7), new Turn(1, 7));
    for (int number = 0; number < running.size(); number++) {
      Attempt attempt = new Attempt(ticket, number);
      given.add(attempt.orders.care());
      if (attempt.orders.care().isSuspect()) {
        attempt.run(0, running.get(number));
      }
      ledger.lose(number, "killed");
    }
    Care alone = new Care(true, true, Map.of());
    assertThat(given).containsExactly(Care.NONE, new Care(true, false, Map.of()), alone, alone);
    Map<Turn, RunResult> condemned = new Attempt(ticket, 4).orders.care().condemned();
    assertThat(condemned).containsOnlyKeys(new Turn(1, 7));
    assertThat(condemned.get(new Turn(1, 7)).effort().cpuMs()).isPositive();
  }

  @Test
  void aTwinThatCameSecondIsToldSoEvenIfItGotAsFar() {
    int ticket = ledger.issue(1, 1);
    List<Attempt> twins = List.of(new Attempt(ticket, 0), new Attempt(ticket, 1));
    twins.forEach(twin -> twin.run(1, null));
    assertThat(twins.get(1).orders.slice()).isEqualTo(twins.get(0).orders.slice());
    assertThat(twins.stream().map(twin -> twin.orders.receipt()))
        .containsExactly(Receipt.TAKEN, Receipt.REFUSED);
  }

  @Test
  void aContainerThatOutgrewItsMemoryIsAMemoryLimit() {
    assertThat(
            Suspects.result(
                    "Container killed by YARN for exceeding physical memory limits. 1.5 GB of 1.4 GB",
                    1)
                .status())
        .isEqualTo(Status.MEMORY_LIMIT);
    assertThat(Suspects.result("Command exited with code 137", 1).status()).isEqualTo(Status.ERROR);
  }

  @Test
  void aDraftThatWasTakenBackIsNotCommittedAgain() {
    outbox.add(new byte[1]);
    outbox.seal();
    Draft draft = outbox.lend().orElseThrow();
    assertThat(outbox.lend()).isEmpty();
    assertThat(outbox.takeBack(true)).contains(draft);
    ledger.answer(new Written(draft.id(), new Piece("late", List.of())));
    assertThat(outbox.nextPiece()).isEmpty();
  }
}
