package dev.sortie.internal.formats.airspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OlderOpenAirTest {
  private static final String NEAR =
      "AC R\nAN a\nAL 2000\nAH 5000\nV X=46:00:00 N 008:00:00 E\nDC 2\n";

  @TempDir Path folder;

  private Zones read(String text) {
    return Zones.of(folder, text, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FL 65 (MNM ALT 5500FT) | FL95 | 6500 9500 | is not followed
      GND | 4500ft (excl) | ground 4500 | is not followed
      GND | 4500 (AGL) | ground 4500g |
      GND | 304.8 [m] AMSL | ground 1000 |
      GND | 4500ft/AGL | ground 4500g |
      GND | 4500ft (above ground) | ground 4500, ground 4500g | both count
      GND | 3000 MSL 1000 AGL | ground 3000, ground 1000g | the wider counts
      1000ft AGL/FL50 | FL95 | 1000g 9500, 5000 9500 | the wider counts
      GND | FL65 or 2000 AGL whichever is higher | ground 6500, ground 2000g | the wider counts
      NOTAM | 5000 | ground 5000 | NOTAM
      1500AMSL FT | 95FL MSL | 1500 9500 |
      """)
  void aLimitWithARemarkClosesTheMore(String floor, String ceiling, String limits, String doubt) {
    Zones zones = read(NEAR.replace("2000", floor).replace("AH 5000", "AH " + ceiling));
    assertThat(zones.limits()).isEqualTo(limits);
    assertThat(zones.doubts()).matches(doubt == null ? "" : ".*" + doubt + ".*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AL 2000>AL BCTA",
        "AL 2000>AL 9000",
        "AH 5000>* none",
        "DC 2>DC two",
        "DC 2>DC 2\nwhat",
        "46:00:00 N>46:71:00 N",
        "DC 2>DC 2\nAA soon",
        "DC 2>DP 46:00:00 N 008:00:00 E",
        "DC 2>DC 2\nAL 1"
      })
  void aFaultStopsTheReadOnlyOverTheWorld(String change) {
    String faulty = NEAR.replace(change.split(">")[0], change.split(">")[1]);
    assertThatThrownBy(() -> read(NEAR + faulty)).hasMessageMatching(".*zones:\\d+: .*");
    Zones zones = read(faulty.replace("008:", "010:") + NEAR);
    assertThat(zones.limits()).isEqualTo("2000 5000");
    assertThat(zones.account()).containsEntry("skipped", "1 faulty and outside the world");
  }

  @Test
  void aFaultThatCouldBeAnywhereOrReachesTheWorldStopsIt() {
    assertThatThrownBy(() -> read(NEAR + NEAR.replace("46:00:00 N 008:00:00 E", "here")))
        .hasMessageContaining("'here' is not a position");
    String wide = NEAR.replace("008:", "012:").replace("DC 2", "DC 200").replace("2000", "BCTA");
    assertThatThrownBy(() -> read(NEAR + wide)).hasMessageContainingAll("BCTA", "unclear: widest");
    Zones widest = Zones.of(folder, wide, ", unclear: widest");
    assertThat(widest.limits()).isEqualTo("ground 5000");
    assertThat(widest.doubts()).contains("BCTA");
  }

  @Test
  void coloursHoursCoastsAndRemarksArePassedOver() {
    String coast =
        "TO Coast\nSP 0,1,0,0,255\nDP 46:00:00 N 008:00:00 E\nDP 46:05:00 N 008:05:00 E\n";
    String noted =
        NEAR.replace(
                "DC 2", "AW MON.07:00L-23:59L\nAP! 27.04.2022.00:00L\n; note\nDC 2 ; 5 NM once")
            .replace("00 N 008:00:00 E", "00.N 008:00:00.E ; mast");
    Zones zones = read("AC GS\nSB -1,-1,-1\n" + coast + noted + coast);
    assertThat(zones.areaNmi2()).isCloseTo(4 * Math.PI, withinPercentage(0.3));
    assertThat(zones.account()).containsEntry("skipped", "3 of colours or scenery");
  }

  @Test
  void anAirwayHasItsWidth() {
    String airway =
        "V W=2\nDY 45:58:00 N 008:00:00 E\nDY 46:00:00 N 008:00:00 E\nDY 46:03:00 N 008:00:00 E";
    assertThat(read(NEAR.replace("DC 2", airway)).areaNmi2()).isCloseTo(10, withinPercentage(0.3));
  }

  /** Every AY of the specification, version 2.1.2. */
  @ParameterizedTest
  @CsvSource({
    "ACCSEC AWY CTA CUSTOM FIR FIS GSEC LTA NONE TMA TRZ UIR UTA VFRR VFRSEC, 0",
    "ADIZ ALERT ASRA ATZ CTR HTZ MATZ MTA MTR N OFR P Q R RMZ TFR TIA TIZ TMZ TRA TRAFR TSA WARNING, 1"
  })
  void anOpenClassIsClosedOnlyByARestriction(String kinds, int count) {
    for (String kind : kinds.split(" ")) {
      Zones zones = read(NEAR.replace("AC R", "AC E\nAY " + kind));
      assertThat(zones.all()).as(kind).hasSize(count);
      assertThat(zones.doubts()).isEmpty();
      assertThat(read(NEAR.replace("AC R", "AC D\nAY " + kind)).all()).as(kind).hasSize(1);
    }
    assertThat(read(NEAR.replace("AC R", "AC E\nAY ODD")).doubts()).contains("'ODD'", "forbid");
  }
}
