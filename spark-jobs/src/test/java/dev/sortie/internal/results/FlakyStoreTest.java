package dev.sortie.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A remote store whose calls fail at random, some of them after they have taken effect. */
class FlakyStoreTest {
  private static final Study STUDY = Study.load("quick", List.of(), Catalog.builtIn());

  @TempDir File folder;

  private final Random random = new Random(1);
  private volatile boolean refusesTables;

  private final class Flaky extends FilterFileSystem {
    Flaky() throws IOException {
      super(FileSystems.open(URI.create("file:///"), new Configuration()));
    }

    @Override
    public FSDataInputStream open(Path path, int buffer) throws IOException {
      if (refusesTables && path.getName().endsWith(".parquet")) {
        throw new AccessDeniedException("the token has expired");
      }
      fail();
      return super.open(path, buffer);
    }

    @Override
    public FileStatus[] listStatus(Path path) throws IOException {
      fail();
      return super.listStatus(path);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
      fail();
      boolean done = super.rename(from, to);
      fail();
      return done;
    }

    private void fail() throws IOException {
      if (random.nextInt(5) == 0) {
        throw new IOException("503 Slow Down");
      }
    }
  }

  @Test
  void passingErrorsAreRetriedAndNoneIsCalledDamage() throws IOException {
    Storage storage = new Storage(new Flaky(), new Path(folder.toURI()), "store");
    // Large enough to be read in several ranges.
    List<RunRow> runs =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    Rows.of(
                        Table.RUNS,
                        Map.of(
                            "scenario",
                            i,
                            "planner",
                            "msa1",
                            "reason",
                            new BigInteger(4000, random).toString(36))))
            .toList();
    try (ResultsWriter writer = Rows.begin(storage, STUDY)) {
      Rows.commit(writer, STUDY, runs);
    }
    assertThat(new File(folder, "runs/part-000001.parquet").length())
        .isGreaterThan(StoredFile.BLOCK_BYTES);
    Results results = Results.find(storage).orElseThrow();
    for (int i = 0; i < 3; i++) {
      List<RunRow> read = new ArrayList<>();
      results.read(Table.RUNS, read::add);
      assertThat(read).isEqualTo(runs);
    }
    refusesTables = true;
    assertThatThrownBy(() -> results.read(Table.RUNS, row -> {}))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("the token has expired")
        .hasMessageNotContaining("damaged");
  }
}
