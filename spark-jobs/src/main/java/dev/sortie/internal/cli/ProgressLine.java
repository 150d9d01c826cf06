package dev.sortie.internal.cli;

import dev.sortie.internal.pipeline.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar: redrawn in place on a terminal, and an occasional line in a log. */
final class ProgressLine implements Progress, AutoCloseable {
  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  private static final boolean TERMINAL = Boolean.getBoolean("sortie.terminal");

  /** The Python package draws a bar of its own, from a line for each update. */
  private static final boolean FOR_PYTHON = System.getenv("SORTIE_PROGRESS_LINES") != null;

  private final PrintWriter err;
  private final String counted;
  private @Nullable ProgressBar bar;

  /** Counts things with a name. */
  ProgressLine(PrintWriter err, String counted) {
    this.counted = counted;
    this.err = err;
  }

  @Override
  public void update(long done, long total) {
    if (FOR_PYTHON) {
      err.println("sortie-progress " + done + " " + total + " " + counted);
      return;
    } else if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(counted)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(TERMINAL ? 250 : 15_000)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, 78))
              .build();
    }
    bar.stepTo(done);
  }

  private void draw(String text) {
    err.print(TERMINAL ? "\r" + text : text + "\n");
    err.flush();
  }

  @Override
  public void note(String text) {
    close();
    err.println(text);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.print(TERMINAL ? "\n" : "");
    }
  }
}
