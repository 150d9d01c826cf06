package dev.sortie.internal.flight.lattice;

import dev.sortie.internal.flight.grid.Track;
import java.util.List;

/**
 * The tracks that share a displacement, and so a cell sequence.
 *
 * @param id counts up from 0 within one lattice
 */
public record Step(int id, int dx, int dy, int dz, List<Track> tracks) {
  /** No step can be flown in more ways. */
  public static final int MOST_TRACKS = 8;
}
