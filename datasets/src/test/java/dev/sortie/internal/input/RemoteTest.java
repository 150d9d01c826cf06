package dev.sortie.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This module has no store, so whatever opened a URL here would throw. */
class RemoteTest {
  private static final Path HERE = Path.of("");

  @ParameterizedTest
  @CsvSource({
    "s3a://bucket/my studies, ../data/a.tif, s3a://bucket/data/a.tif",
    "hdfs:///studies, a.tif, hdfs:///studies/a.tif",
    "hdfs:/studies, s3a://bucket/a.tif, s3a://bucket/a.tif",
    "hdfs://name:8020/studies, /data/a.tif, /data/a.tif",
    "studies, file:///data/a.tif, /data/a.tif",
    "studies, a:b.tif, studies/a:b.tif"
  })
  void aNameIsTakenFromItsStudysFolder(String folder, String name, String expected) {
    assertThat(Remote.shown("" + Remote.place(Remote.place(HERE, folder), name)))
        .isEqualTo(expected);
  }

  @Test
  void noNameLeadsOutOfItsStore() {
    assertThatThrownBy(() -> Remote.place(HERE, "s3a://bucket/../../etc/x"))
        .hasMessageContaining("leads out of s3a://bucket");
  }

  @Test
  void aUrlInADataFileIsNotOpened() {
    assertThat(new DataFile("map.yaml", Path.of("map.yaml")).companion("hdfs:///map.pgm"))
        .isEmpty();
  }
}
