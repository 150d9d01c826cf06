package dev.sortie.internal.formats.raster;

import dev.sortie.internal.input.DataFile;

/** A raster whose samples are each cut into equal pieces, which all have their sample's value. */
public record Pieces(Raster whole, int across, int down, Frame frame) implements Raster {
  /** Cuts each sample into {@code across} by {@code down}. */
  public Pieces(Raster whole, int across, int down) {
    this(whole, across, down, whole.frame().finer(across, down));
  }

  @Override
  public DataFile file() {
    return whole.file();
  }

  @Override
  public void scan(Window window, Sink sink) {
    whole.scan(
        new Window(
            window.firstColumn() / across,
            (window.endColumn() - 1) / across + 1,
            window.firstRow() / down,
            (window.endRow() - 1) / down + 1),
        (column, row, value) -> {
          int endColumn = Math.min(window.endColumn(), (column + 1) * across);
          int endRow = Math.min(window.endRow(), (row + 1) * down);
          for (int j = Math.max(window.firstRow(), row * down); j < endRow; j++) {
            for (int i = Math.max(window.firstColumn(), column * across); i < endColumn; i++) {
              sink.accept(i, j, value);
            }
          }
        });
  }
}
