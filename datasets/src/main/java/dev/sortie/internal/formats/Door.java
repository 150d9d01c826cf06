package dev.sortie.internal.formats;

import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The way in for every data file: unpacks it, and picks what is wanted from an archive. */
public final class Door {
  private static final String MAY_HOLD_OBSTACLES = "(?is).*\\.([ct]sv|dxf|dwg|gpx|xyz|pts|stl)";

  private Door() {}

  /**
   * Plain files for a reader, which goes by their {@link Format}. A file that is not packed is
   * passed on, whatever it holds. An archive gives each file in it that could serve the use.
   */
  public static List<DataFile> open(List<DataFile> files, Use use) {
    List<DataFile> plain = new ArrayList<>();
    for (DataFile file : files) {
      Format format = Format.of(file);
      if (format.isPacked()) {
        plain.addAll(choose(file, file.unpacked(Unpacker::unpack), use));
        file.account().fact("packed as", format.label());
      } else {
        plain.add(file);
      }
    }
    return plain;
  }

  /** The one plain file for a use that takes no more. */
  public static DataFile openOne(List<DataFile> files, Use use) {
    List<DataFile> plain = open(files, use);
    if (plain.size() > 1) {
      throw files
          .get(0)
          .error("gives " + names(plain) + ", and only one can be read; name that one");
    }
    return plain.get(0);
  }

  /** A file's format, which its account is told. */
  public static Format name(DataFile file) {
    Format format = Format.of(file);
    file.account().fact(Account.FORMAT, format.label());
    return format;
  }

  private static List<DataFile> choose(DataFile archive, List<DataFile> members, Use use) {
    if (members.size() == 1) {
      return members;
    }
    List<DataFile> chosen = members.stream().filter(member -> serves(member, use)).toList();
    if (chosen.isEmpty() && (use == Use.TABLE || use == Use.WIND)) {
      chosen =
          members.stream().filter(m -> m.name().matches("(?is).*\\.([ct]sv|scen|3dscen)")).toList();
    }
    if (chosen.isEmpty()) {
      throw archive.error(
          members.isEmpty()
              ? "holds no file"
              : "holds " + names(members) + ", and none is " + use.usualFormats);
    }
    archive.account().fact("unpacked", names(chosen));
    describeRest(archive, members, chosen, use);
    return chosen;
  }

  /** Names what is passed over, but for the files that go with one that is read. */
  private static void describeRest(
      DataFile archive, List<DataFile> members, List<DataFile> chosen, Use use) {
    Set<String> stems = chosen.stream().map(Door::stem).collect(Collectors.toSet());
    List<DataFile> rest = members.stream().filter(file -> !stems.contains(stem(file))).toList();
    if (!rest.isEmpty()) {
      archive.account().fact("passed over", names(rest));
    }
    for (DataFile file : rest) {
      if ((use == Use.AIRSPACE || use == Use.BUILDINGS || use == Use.CLOUD)
          && file.name().matches(MAY_HOLD_OBSTACLES)) {
        archive
            .account()
            .doubt(file.name() + " is not read as " + use.label + ", and is left out.");
      }
    }
  }

  private static String stem(DataFile file) {
    return file.name().replaceFirst("(\\.\\w{1,7})+$", "");
  }

  /** Indexes, overviews and masks start as their data file does, and are no data themselves. */
  private static boolean serves(DataFile member, Use use) {
    Format format = Format.of(member);
    if (format == Format.OTHER_ARCHIVE) {
      throw format.refusal(member, use);
    }
    // Zones may start further into a text than a format is looked for, and no notice is so long.
    if (use == Use.AIRSPACE
        && (format == Format.TEXT || format == Format.JSON)
        && member.name().matches("(?is).*\\.(txt|air|openair|(geo)?json)")) {
      return member.read(DataFile.Open::size) > Format.START_BYTES;
    }
    if (use == Use.BUILDINGS
        && format == Format.JSON
        && member.name().matches("(?is).*\\.geojson")) {
      return true;
    }
    return format.serves(use) && !member.name().matches("(?is).*\\.(shx|ovr|msk|aux|rrd)");
  }

  private static String names(List<DataFile> files) {
    return files.stream()
            .limit(4)
            .map(file -> Text.show(String.valueOf(file.path().getFileName())))
            .collect(Collectors.joining(", "))
        + (files.size() > 4 ? " and " + (files.size() - 4) + " more" : "");
  }
}
