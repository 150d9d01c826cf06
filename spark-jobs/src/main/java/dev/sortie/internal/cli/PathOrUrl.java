package dev.sortie.internal.cli;

import dev.sortie.internal.input.Remote;
import java.nio.file.Path;
import picocli.CommandLine;

/** Reads the name of a file that {@link OutputFiles} is to write. */
final class PathOrUrl implements CommandLine.ITypeConverter<Path> {
  @Override
  public Path convert(String name) {
    return Remote.place(Path.of(""), name);
  }
}
