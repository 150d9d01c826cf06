package dev.sortie.internal.cli;

import dev.sortie.internal.input.Remote;
import dev.sortie.internal.results.Storage;
import java.nio.file.Path;
import picocli.CommandLine;

/** Reads the name of a file that {@link OutputFiles} is to write. */
final class PathOrUrl implements CommandLine.ITypeConverter<Path> {
  @Override
  public Path convert(String name) {
    // In cluster mode the driver's own folder is deleted when it ends.
    boolean isAway = "cluster".equals(System.getProperty("spark.submit.deployMode"));
    return Remote.place(Path.of(""), isAway ? Storage.at(name).name() : name);
  }
}
