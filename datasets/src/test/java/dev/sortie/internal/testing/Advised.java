package dev.sortie.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;

/** Runs the command that a refusal advises, as a user would paste it. */
public final class Advised {
  private Advised() {}

  /** Runs it in a folder. The test skips if the program is not installed. */
  public static void run(Runnable refused, String program, Path folder)
      throws IOException, InterruptedException {
    String message = catchThrowable(refused::run).getMessage();
    assertThat(message).contains(": " + program + " ");
    Process found = new ProcessBuilder("sh", "-c", "command -v " + program).start();
    assumeTrue(found.waitFor() == 0, "skipped: " + program + " is not installed");
    Process process =
        new ProcessBuilder("sh", "-c", message.substring(message.lastIndexOf(": " + program) + 2))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(output).isZero();
  }
}
