package dev.sortie.internal.report;

import dev.sortie.internal.results.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts data, scripts, styles and the chart library into one HTML file. */
final class Page {
  private static final String D3_PROPERTIES = "/META-INF/maven/org.webjars.npm/d3/pom.properties";
  private static final Pattern IMPORT = Pattern.compile("from \"sortie/([a-z-]+\\.js)\"");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final MathContext DIGITS = new MathContext(7);

  private Page() {}

  /** The page that one of the resources' modules draws from some data. */
  static String html(String title, String module, Map<String, Object> data) {
    Map<String, Object> modules = new TreeMap<>();
    addModule(module, modules);
    String version = resource(D3_PROPERTIES).replaceFirst("(?s).*version=(\\S+).*", "$1");
    String d3 = "/META-INF/resources/webjars/d3/" + version;
    Map<String, String> slots =
        Map.of(
            "title", title.replace("&", "&amp;").replace("<", "&lt;"),
            "style", resource("page.css") + resource("viewer.css"),
            "licence", resource(d3 + "/LICENSE"),
            "d3", resource(d3 + "/dist/d3.min.js"),
            "imports", json(Map.of("imports", modules)),
            "data", json(data),
            "module", module);
    // One pass, so that a name which looks like a slot stays as it is.
    return SLOT.matcher(resource("page.template"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
  }

  /** JSON that is safe inside a script element: no text in it can open or close a tag. */
  static String json(Object data) {
    return Json.write(rounded(data), false).replace("<", "\\u003c");
  }

  private static Object rounded(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, item == null ? null : rounded(item)));
      return copy;
    } else if (value instanceof List<?> list) {
      return list.stream().map(item -> item == null ? null : rounded(item)).toList();
    } else if (value instanceof Double number && Double.isFinite(number)) {
      // A large figure is shown whole.
      return Math.abs(number) >= 1e5
          ? (Object) Math.round(number)
          : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
    }
    return value;
  }

  /** Modules in one file can import each other only through an import map of data URLs. */
  private static void addModule(String name, Map<String, Object> modules) {
    if (!modules.containsKey("sortie/" + name)) {
      String source = resource(name);
      String encoded = Base64.getEncoder().encodeToString(source.getBytes(StandardCharsets.UTF_8));
      modules.put("sortie/" + name, "data:text/javascript;base64," + encoded);
      IMPORT.matcher(source).results().forEach(found -> addModule(found.group(1), modules));
    }
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("this build of sortie lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
