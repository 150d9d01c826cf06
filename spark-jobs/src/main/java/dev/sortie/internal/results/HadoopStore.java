package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Remote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;

/** Reads studies, data files and plug-ins from Hadoop's file systems, and writes exports there. */
public final class HadoopStore implements Remote.Store {
  private final Map<String, Storage> byRoot = new HashMap<>();

  @Override
  public void download(String root, String file, Path to) throws IOException {
    Storage storage = at(root);
    Optional<FileStatus> status = storage.status(file);
    if (status.isPresent() && status.get().isDirectory()) {
      Files.createDirectories(to);
    } else if (status.isPresent()) {
      Files.createDirectories(Objects.requireNonNull(to.getParent()));
      storage.download(file, to.toFile());
    }
  }

  @Override
  public List<String> list(String root, String folder) throws IOException {
    return at(root).entries(folder).stream()
        .map(entry -> entry.getPath().getName() + (entry.isDirectory() ? "/" : ""))
        .toList();
  }

  @Override
  public void upload(Path from, String root, String file) throws IOException {
    Storage storage = at(root);
    if (storage.status(file).filter(FileStatus::isDirectory).isPresent()) {
      throw new InputException(root + file, "is a folder, not a file");
    }
    String draft = file.replaceFirst("[^/]*$", "_" + UUID.randomUUID() + ".tmp");
    try {
      storage.upload(from.toFile(), draft);
      storage.publish(draft, file);
    } finally {
      storage.delete(draft);
    }
  }

  @Override
  public String reason(IOException fault) {
    return Storage.reason(fault);
  }

  private synchronized Storage at(String root) {
    return byRoot.computeIfAbsent(root, Storage::at);
  }
}
