package dev.sortie.internal.formats.airspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.real.AirspaceCut;
import dev.sortie.internal.flight.real.Area;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.testing.Fuzz;
import dev.sortie.internal.testing.Inputs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Fuzz.TAG)
class HostileZonesTest {
  private static final String PLACEMARK =
      "<Placemark>%s<Polygon><coordinates>8,46 8.05,46 8,46.05</coordinates></Polygon></Placemark>";

  @TempDir Path folder;

  private static void cut(DataFile file, double lat, double lon) {
    Area area = Area.of(new Placement.Position(lat, lon), new Size(9, 9, 9, 90, Scale.DEFAULT));
    var options = new AirspaceCut.Options(new Classes(List.of("all")), null, 1000, 1020);
    AirspaceCut.cut(List.of(file), area, options, Hints.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ed269/zones.json", "ed269-volume-in-properties/zones.geojson", "kml-zones/zones.kml",
        "kmz-zones/zones.kmz", "openaip-geojson/xx_asp.geojson", "qgc-fence/fence.plan",
        "openair-limit-with-remark/zones.txt", "openair-centre-carried-over/zones.txt"
      })
  void damagedText(String input) {
    Path file = folder.resolve(Inputs.path(input).getFileName());
    Fuzz.survive(file, Inputs.bytes(input), Integer.MAX_VALUE, damaged -> cut(damaged, 47.5, 8.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"utm.shp", "utm.dbf", "plain.kml"})
  void damagedWorkOfGdal(String name) throws IOException {
    Path written = Path.of("src/test/resources/zones");
    for (String part : List.of("utm.shp", "utm.dbf", "utm.prj", "utm.cpg")) {
      Files.copy(written.resolve(part), folder.resolve(part));
    }
    Path named = folder.resolve(name.replace(".dbf", ".shp"));
    Fuzz.survive(
        folder.resolve(name),
        Files.readAllBytes(written.resolve(name)),
        200,
        damaged -> cut(new DataFile(named.toString(), named), 46, 8));
  }

  @Test
  @Timeout(20)
  void entitiesAndDeepNestingAreRefused() {
    StringBuilder laughs = new StringBuilder("<!DOCTYPE kml [<!ENTITY e0 'ha'>");
    for (int i = 1; i < 30; i++) {
      laughs.append("<!ENTITY e%d '&e%d;&e%d;'>".formatted(i, i - 1, i - 1));
    }
    String kml = "<kml>" + PLACEMARK.formatted("<name>&e29;</name>") + "</kml>";
    assertThatThrownBy(() -> Zones.of(folder, laughs + "]>" + kml, ""))
        .hasMessageContaining("DOCTYPE");
    for (String deep :
        List.of("<kml>" + "<Folder>".repeat(100_000), "{\"features\":" + "[".repeat(100_000))) {
      assertThatThrownBy(() -> Zones.of(folder, deep, "")).isInstanceOf(InputException.class);
    }
    for (String line : List.of("DP ", "AL ", "AL 1 (", "DA 1", "V X=", "AA ", "AY ", "")) {
      for (String filler : List.of("1", " ", ";1", "1:", "1 ")) {
        String text = "AC R\nAL 0\nAH 9\n" + line + filler.repeat(200_000) + "?";
        assertThatThrownBy(() -> Zones.of(folder, text, "")).isInstanceOf(InputException.class);
      }
    }
  }

  @Test
  void noUrlIsOpened() throws IOException {
    try (ServerSocketChannel listener = ServerSocketChannel.open()) {
      listener
          .bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
          .configureBlocking(false);
      String url = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/a";
      String zone = PLACEMARK.formatted("");
      for (String refused :
          List.of(
              "<!DOCTYPE kml SYSTEM 'URL'><kml>" + zone + "</kml>",
              "<!DOCTYPE kml [<!ENTITY e SYSTEM 'URL'>]><kml>&e;" + zone + "</kml>",
              "<kml><NetworkLink><Link><href>URL</href></Link></NetworkLink>" + zone + "</kml>",
              "{\"crs\": {\"type\": \"link\", \"properties\": {\"href\": \"URL\"}}, \"features\": []}",
              "{\"crs\": {\"properties\": {\"name\": \"URL\"}}, \"features\": []}")) {
        assertThatThrownBy(() -> Zones.of(folder, refused.replace("URL", url), ""))
            .isInstanceOf(InputException.class);
      }
      String passedOver =
          "<?xml-stylesheet href='URL'?><kml xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
              + " xsi:noNamespaceSchemaLocation='URL' xmlns:xi='http://www.w3.org/2001/XInclude'>"
              + "<xi:include href='URL'/>"
              + PLACEMARK.formatted("<styleUrl>URL</styleUrl>")
              + "</kml>";
      assertThat(Zones.of(folder, passedOver.replace("URL", url), "").all()).hasSize(1);
      assertThat(listener.accept()).isNull();
    }
  }
}
