package dev.sortie.internal.results;

import java.io.IOException;

/** A store did not answer as it should. The file may well be sound. */
public final class StoreException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  StoreException(String file, IOException cause) {
    super(file + ": cannot be read now; try again (" + Storage.reason(cause) + ")", cause);
  }
}
