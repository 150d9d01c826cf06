package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.formats.airspace.AirspaceFile;
import dev.sortie.internal.formats.airspace.Hints;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.study.Variant;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as editors and spreadsheets save them read like the clean ones. */
class SavedFilesTest {
  @TempDir Path folder;

  private static List<byte[]> saved(String text, String... respelt) {
    List<byte[]> all = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      all.add(("\ufeff" + text).getBytes(Charset.forName(charset)));
    }
    all.add(text.getBytes(Charset.forName("windows-1252")));
    Stream.concat(
            Stream.of(
                text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.replace("\n", "\n\n")),
            Stream.of(respelt))
        .forEach(other -> all.add(other.getBytes(StandardCharsets.UTF_8)));
    return all;
  }

  private static List<byte[]> savedTable(String text) {
    String european = text.replace(',', ';').replace('.', ',');
    return saved(
        text,
        european,
        text.toUpperCase(Locale.ROOT),
        text.replace(',', '\t'),
        text.replace('_', ' '),
        "sep=;\nMy table; June\n;;\n" + european + ";;\n",
        text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""));
  }

  private void assertAllRead(List<byte[]> files, String clean, Function<Path, Object> reader) {
    Path file = folder.resolve("a.txt");
    Object expected = reader.apply(Samples.write(file, clean));
    files.forEach(
        bytes -> assertThat(reader.apply(Samples.write(file, bytes))).isEqualTo(expected));
  }

  private static double eastKn(Path file) {
    return Flights.problem(
            Samples.ENDS, "world={size: {x_nmi: 4, y_nmi: 1}, wind: {file: " + file + "}}")
        .mission()
        .world()
        .wind()
        .layer(8500)
        .at(0, 0)
        .eastKn();
  }

  @Test
  void windsAloft() {
    assertAllRead(savedTable(Samples.WINDS), Samples.WINDS, SavedFilesTest::eastKn);
    assertThat(eastKn(Samples.write(folder.resolve("a.csv"), Samples.WINDS)))
        .isCloseTo(24.5, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      altitude_ft;from_deg;knots/1.500;270;10 | :2: altitude_ft: '1.500' may have a decimal mark
      altitude_ft,from_deg,knots/3.000,270,10 | :2: altitude_ft: '3.000' may have a decimal mark
      altitude_ft,from_deg,knots/1500,270,10,5 | :2: has more values
      altitude,from_deg,knots/1500,270,10 | altitude_ft, altitude_m
      altitude_ft,from_deg,knots/1500,270,10 | ends at 1500 ft
      altitude_ft,from_deg,knots/1500,270,10/1500,90,10 | :3: repeats an altitude
      """)
  void anUnclearTableNamesTheCause(String text, String message) {
    Path file = Samples.write(folder.resolve("a.csv"), text.replace('/', '\n'));
    assertThatThrownBy(() -> eastKn(file)).hasMessageContaining(message);
  }

  @Test
  void pairs() {
    Function<Path, Object> reader =
        file -> {
          Variant variant = Samples.pairsStudy(file).variants().get(0);
          FlightCase first = (FlightCase) variant.world(1).apply(0).problem();
          return List.of(variant.pairsPerWorld(), first.start(), first.goal());
        };
    assertAllRead(savedTable(Samples.PAIRS), Samples.PAIRS, reader);
    Path file = folder.resolve("pairs.csv");
    assertThat(reader.apply(Samples.write(file, Samples.PAIRS)))
        .isEqualTo(List.of(2, new Waypoint(2, 1, 1500, 0), new Waypoint(6, 7, 3500, 0)));
    assertThatThrownBy(
            () -> reader.apply(Samples.write(file, Samples.PAIRS.replace("46,8,", "8,46,"))))
        .hasMessageContainingAll("pairs.csv:3: start", "swapped");
    assertThatThrownBy(() -> reader.apply(Samples.write(file, Samples.PAIRS.replace("_ft", ""))))
        .hasMessageContaining("unknown column 'goalaltitude'");
    assertThatThrownBy(
            () -> reader.apply(Samples.write(file, Samples.PAIRS.replace("goal_alt", "alt"))))
        .hasMessageContaining("unknown column 'altitudeft'");
  }

  @Test
  void openAir() {
    String text = Samples.OPEN_AIR;
    assertAllRead(
        saved(
            text,
            text.toLowerCase(Locale.ROOT),
            text.replace(',', ';').replace('.', ','),
            "Airspace, June\n" + text),
        text,
        file ->
            AirspaceFile.read(new DataFile("a", file), Hints.NONE)
                .toString()
                .toLowerCase(Locale.ROOT));
  }

  @Test
  void caseFiles() {
    String text =
        "name: zürich\nworld:\n  centre: {lat: 46.55, lon: -8.9512}\n  wind:\n    knots: 12.5\n";
    assertAllRead(
        saved(text, text.replace('.', ','), text.replace("world", "WORLD")),
        text,
        file -> Document.read(file).interpret(tree -> tree));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      start: {altitude_ft: 1,500} | thousands separator
      density: [0,2, 0,8] | decimal comma
      start: {lat: 46, 55} | has no key
      My study/domain: flight | :1: 'My study' is not 'key: value'
      """)
  void unclearYamlNamesTheCause(String text, String message) {
    assertThatThrownBy(() -> Document.parse(text.replace('/', '\n'), "a"))
        .hasMessageContaining(message);
  }

  @Test
  void aGuessedCodePageIsNotedUnlessOnlyACommentHasIt() {
    PrintStream usual = System.err;
    ByteArrayOutputStream notes = new ByteArrayOutputStream();
    System.setErr(new PrintStream(notes, true, StandardCharsets.UTF_8));
    try {
      Encodings.decode("# ü\nname: a # ü".getBytes(StandardCharsets.ISO_8859_1), "comment.yaml");
      Encodings.decode("# ü\nname: ü".getBytes(StandardCharsets.ISO_8859_1), "value.yaml");
    } finally {
      System.setErr(usual);
    }
    assertThat(notes.toString(StandardCharsets.UTF_8))
        .startsWith("Note: value.yaml:2 is not UTF-8")
        .hasLineCount(1);
    assertThatThrownBy(
            () -> Encodings.decode(Arrays.copyOf("a: 1".getBytes(StandardCharsets.UTF_16), 9), "a"))
        .hasMessageContaining("cut off");
  }
}
