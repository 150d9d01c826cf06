package dev.sortie.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
  private static final long BEAT_MS = 200;

  @TempDir Path folder;

  private Lease take() throws IOException {
    return Lease.take(Storage.at(folder.toString()), BEAT_MS, note -> {});
  }

  @Test
  void aLiveWriterKeepsOthersOutUntilItEnds() throws IOException {
    try (Lease first = take()) {
      assertThatThrownBy(this::take).hasMessageContaining("another run is writing");
      first.verify();
    }
    take().close();
    assertThat(folder.resolve(Lease.FOLDER)).isEmptyDirectory();
  }

  @Test
  void aDeadWritersLeaseIsWaitedOut() throws IOException {
    Path dead = Files.createDirectory(folder.resolve(Lease.FOLDER)).resolve("dead");
    for (String ending : List.of("", ".held", ".7")) {
      Files.createFile(Path.of(dead + ending));
    }
    take().close();
    assertThat(dead.getParent()).isEmptyDirectory();
  }

  @Test
  void aWriterThatWasTakenForDeadMayNotCommit() throws IOException {
    try (Lease lease = take()) {
      Files.delete(folder.resolve(Lease.FOLDER).resolve(lease.id));
      assertThatThrownBy(lease::verify).hasMessageContaining("took the folder over");
    }
  }

  @Test
  void aLiveWriterOfTheFirstReleaseIsNotTakenForDead() throws IOException {
    Path old = Files.createDirectory(folder.resolve(Lease.FOLDER)).resolve("zzz");
    Files.writeString(old, "held");
    ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
    heart.scheduleAtFixedRate(
        () -> old.toFile().setLastModified(System.currentTimeMillis()),
        0,
        BEAT_MS,
        TimeUnit.MILLISECONDS);
    assertThatThrownBy(this::take).hasMessageContaining("another run is writing");
    heart.shutdown();
    assertThat(old).exists();
  }

  @Test
  void ofSeveralThatAskAtOnceExactlyOneGoesOn() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Lease> taken = new ArrayList<>();
    for (Future<Lease> attempt :
        threads.invokeAll(Collections.<Callable<Lease>>nCopies(4, this::take))) {
      try {
        taken.add(attempt.get());
      } catch (ExecutionException e) {
        assertThat(e).hasMessageContaining("another run is writing");
      }
    }
    threads.shutdown();
    assertThat(taken).hasSize(1);
    taken.get(0).close();
  }
}
