package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An OpenAir limit as older files write it: with a remark, as two limits, or left to a notice. */
final class RemarkedLimit {
  private static final int LONGEST = 200;

  /** Between a limit and what follows it. A unit or datum in brackets belongs to the limit. */
  private static final Pattern BREAK =
      Pattern.compile("(?i)[(;/\\[]|\\bOR\\b|(?<=MSL|AGL|GND|SFC) (?=\\d|FL)");

  /** A unit or a datum, perhaps, in brackets or after a slash. */
  private static final String SET_APART = "[(\\[/](\\p{Alpha}{1,6})[)\\]]?";

  private RemarkedLimit() {}

  /** The limits that count. What is not certain closes the more, and is a doubt. */
  static List<Limit> read(String text, boolean isFloor, String place, Draft draft) {
    if (text.matches("(?i)(BY |SEE )?NOTAM( FT)?")) {
      draft.doubt(
          place,
          "a limit that a NOTAM sets is taken as " + (isFloor ? "the ground" : "no ceiling"));
      return List.of(isFloor ? Limit.SURFACE : Limit.UNLIMITED);
    }
    try {
      return List.of(Limit.parse(text.replaceAll(SET_APART, " $1 ").strip(), place));
    } catch (InputException whole) {
      Matcher cut = BREAK.matcher(text);
      if (text.length() > LONGEST || !cut.find()) {
        throw whole;
      }
      List<Limit> limits = new ArrayList<>();
      limits.add(Limit.parse(text.substring(0, cut.start()), place));
      String remark = text.substring(cut.end()).replaceAll("[()\\[\\]]", " ").strip();
      Limit first = limits.get(0);
      if (first.datum() == Limit.Datum.SEA
          && remark.matches("(?i)\\D*\\b(AGL|A?SFC|GND|GROUND)\\b\\D*")) {
        limits.add(new Limit(first.feet(), Limit.Datum.GROUND));
        draft.doubt(place, Text.show(text) + " may be above the sea or the ground; both count");
      } else if (!remark.matches(".*\\d.*") || (isFloor && remark.matches("(?i)(MNM|MIN).*"))) {
        // A least altitude can only raise a floor.
        draft.doubt(place, "the remark " + Text.show(remark) + " is not followed");
      } else {
        String second = remark.replaceAll("(?i)^(OR|MNM|MIN|MAX)\\.?( ALT)? | WHICHEVER.*", "");
        limits.add(Limit.parse(second, place));
        draft.doubt(place, Text.show(text) + " gives two limits, and the wider counts");
      }
      return limits;
    }
  }
}
