package dev.starris.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.starris.jobs.figure.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page as one file, with its style, its scripts, Apache ECharts and its data inside. */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "study.js",
          "layout.js",
          "plot.js",
          "binomial.js",
          "distribution.js",
          "magnify.js",
          "save.js",
          "measures.js",
          "cards.js",
          "scene.js",
          "tables.js",
          "main.js");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String html(String title, PageData data) throws IOException {
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script));
    }
    Map<String, String> slots =
        Map.of(
            "title", Markup.xml(title),
            "style", resource("page.css"),
            "library", resource(ECHARTS + "dist/echarts.min.js"),
            "data", data.json(),
            "scripts", scripts.toString());
    // In one pass, so that what fills one slot is never taken for another.
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("this build of starris lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
