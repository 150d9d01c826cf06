package dev.sortie.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A store that renames no folder and replaces no file, and that dies at each of its steps in turn.
 */
class ObjectStoreTest {
  private static final Study STUDY = Study.load("quick", List.of(), Catalog.builtIn());

  @TempDir File folder;

  private static final class Store extends RawLocalFileSystem {
    private int stepsLeft;

    Store(int steps) throws IOException {
      stepsLeft = steps;
      initialize(URI.create("file:///"), new Configuration());
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
      assertThat(getFileStatus(from).isFile()).isTrue();
      step();
      return !exists(to) && super.rename(from, to);
    }

    @Override
    public boolean delete(Path path, boolean recursive) throws IOException {
      // The lease is let go even so, which spares the test the wait for it.
      if (!path.toString().contains(Lease.FOLDER)) {
        step();
      }
      return super.delete(path, recursive);
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}

    private void step() throws IOException {
      if (stepsLeft-- <= 0) {
        throw new IOException("died");
      }
    }
  }

  private static void finish(Storage storage) throws IOException {
    Manifest manifest = Manifest.of(STUDY, Map.of(), List.of());
    try (ResultsWriter writer = ResultsWriter.open(storage, STUDY, manifest, note -> {})) {
      writer.begin(Map.of());
      for (int scenario = scenarios(storage, Table.RUNS).size(); scenario < 2; scenario++) {
        Parcel parcel = new Parcel(STUDY.domain());
        for (Table<?> table : Table.GROWING) {
          add(parcel, table, scenario);
        }
        writer.commit(Piece.encode(List.of(parcel.pack()), STUDY.domain()));
      }
      writer.record(Map.of());
    }
  }

  private static <R> void add(Parcel parcel, Table<R> table, int scenario) {
    parcel.add(table, Rows.of(table, Map.of("scenario", scenario)));
  }

  private static <R> List<Object> scenarios(Storage storage, Table<R> table) throws IOException {
    List<Object> found = new ArrayList<>();
    Results.find(storage)
        .orElseThrow()
        .read(table, row -> found.add(table.byName(row, Map.of()).get("scenario")));
    return found;
  }

  @Test
  void aWriterThatDiesAtAnyStepLeavesAFolderThatResumes() throws IOException {
    boolean died = true;
    int steps = 0;
    for (; died; steps++) {
      Path root = new Path(new File(folder, "try" + steps).toURI());
      try {
        finish(new Storage(new Store(steps), root, "store"));
        died = false;
      } catch (IOException e) {
        assertThat(e).hasMessage("died");
      }
      Storage healthy = new Storage(new Store(Integer.MAX_VALUE), root, "store");
      finish(healthy);
      for (Table<?> table : Table.GROWING) {
        assertThat(scenarios(healthy, table)).as("died at step %d", steps).containsExactly(0, 1);
      }
    }
    assertThat(steps).isGreaterThan(15);
  }
}
