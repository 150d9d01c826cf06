package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Where files wait for one writer to publish them. Any machine that reaches the folder may add
 * some.
 */
public final class Staging {
  static final String FOLDER = "_staging";

  private final Storage storage;
  private final String writerId;

  /** What another machine needs to find it. */
  public record Address(Storage.Address folder, String writerId) implements Serializable {
    /** Empty if this machine cannot reach the folder, or has another of the same name. */
    public Optional<Staging> reach() {
      try {
        Storage storage = folder.open();
        return storage.exists(Lease.FOLDER + "/" + writerId)
            ? Optional.of(new Staging(storage, writerId))
            : Optional.empty();
      } catch (IOException | InputException e) {
        return Optional.empty();
      }
    }
  }

  Staging(Storage storage, String writerId) {
    this.storage = storage;
    this.writerId = writerId;
  }

  /** The whole results folder. */
  public Storage storage() {
    return storage;
  }

  Address address() {
    return new Address(storage.address(), writerId);
  }

  String folder() {
    return FOLDER + "/" + writerId;
  }

  String file(String name) {
    return folder() + "/" + name + ".tmp";
  }

  String file(String piece, Table<?> table) {
    return file(piece + "-" + table.label());
  }

  /** Drops all that waits here. */
  void remove() throws IOException {
    storage.delete(folder());
    if (storage.list(FOLDER).isEmpty()) {
      storage.delete(FOLDER);
    }
  }

  /** Writes a piece's files, and returns the piece without its bytes. */
  public Piece stage(Piece piece) throws IOException {
    String name = UUID.randomUUID().toString();
    for (int i = 0; i < piece.files().size(); i++) {
      storage.draft(file(name, Table.GROWING.get(i)), piece.files().get(i));
    }
    return new Piece(name, List.of());
  }
}
