package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** That the page stays readable and true to its controls, however it is reached or saved. */
class PageLayoutTest extends InBrowser {
  private static final String OVERLAPS_AND_CUTS =
      """
      [...document.querySelectorAll('.chart svg')].flatMap(svg => {
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')].filter(it => it.textContent.trim())
            .map(it => [it.textContent, it.getBoundingClientRect()]);
        const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
        const cut = a => a.left < frame.left - 1 || a.right > frame.right + 1
            || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
        return texts.flatMap(([text, box], i) => [
            ...(cut(box) ? [text + ' is cut'] : []),
            ...texts.slice(0, i).filter(([, other]) => meet(box, other)).map(([other]) => text + ' on ' + other)]);
      })
      """;

  @AfterEach
  void widen() {
    if (browser != null) {
      resize(1300);
    }
  }

  @Test
  void afterBackTheControlsMatchTheCharts() throws IOException {
    openSweep();
    // A page that listens for this is loaded again on Back, as any page is once memory is short.
    browser.driver.executeScript("addEventListener('unload', () => {})");
    for (String control :
        List.of("#bounds", "#show-1", "#means option + option", "#reference option + option")) {
      browser.find(control).click();
    }
    browser.find("#threshold-power").sendKeys(Keys.chord(Keys.SHIFT, Keys.HOME), "7");
    browser.driver.get(Files.writeString(directory.resolve("other.html"), "").toUri().toString());
    browser.driver.navigate().back();
    settle();

    assertThat(browser.find("#bounds").isSelected())
        .isEqualTo(!browser.plotted("#means", "ES bound").isEmpty());
    assertThat(browser.find("#show-1").isSelected())
        .isEqualTo(!browser.plotted("#means", "TS").isEmpty());
    boolean atTenDb = browser.find("#means option + option").isSelected();
    assertThat(browser.plotted("#means", "ES")).startsWith(atTenDb ? "9.69" : "-0.31");
    assertThat(browser.find("#differences .chart").getText())
        .contains("over " + browser.find("#reference option:checked").getText());
    String threshold = browser.find("#threshold-power").getDomProperty("value");
    assertThat(browser.find("#outage .chart").getText()).contains("Outage at " + threshold);
  }

  @Test
  void aMenuListsWhatDiffersAndTheCaptionGivesTheRest() throws IOException {
    openSweep();
    assertThat(browser.find("#means select").getText()).doesNotContain("Unicast", "N = 2");
    browser.find("#distribution option:last-child").click();
    assertThat(browser.find("#distribution option:checked").getText())
        .isEqualTo("M = 8, SINR = 10 dB");
    assertThat(browser.find("#distribution figcaption span").getText())
        .isEqualTo("Unicast, M = 8, N = 2, SINR = 10 dB");
  }

  @Test
  @Timeout(120)
  void aSavedChartHasItsCaptionKeysAndNotes() throws Exception {
    openSweep();
    browser.find("#bounds").click();
    browser.find("#unrefined").click();
    browser.find("#means button").click();
    Path saved = downloads.resolve("power-vs-elements-unicast-sinr_db_0.svg");
    while (!Files.exists(saved) || Files.size(saved) == 0) {
      Thread.sleep(20);
    }
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(saved.toFile());

    assertThat(svg.getDocumentElement().getAttribute("xmlns")).endsWith("/2000/svg");
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("Unicast, N = 2, SINR = 0 dB", "Proven lower bound", "Algorithms 1 to 3 alone")
        .contains("Mean transmit power (dBm)", "TS (up to 25% left out)", "Filled markers");
  }

  @ParameterizedTest
  @ValueSource(ints = {340, 830})
  void noTextIsCoveredOrCutInANarrowWindow(int width) throws IOException {
    open(
        InBrowser::row,
        "schemes=[es, ms, ts, conventional, random]",
        "surface.phases=[independent, coupled]",
        "report.compare=[scheme, phases]",
        "report.bounds=true",
        "surface.elements=4");
    resize(width);

    assertThat(browser.strings(OVERLAPS_AND_CUTS)).isEmpty();
    assertThat(pixels("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
    browser.find("nav a[href='#outage']").click();
    double heading = pixels("document.querySelector('#outage h2').getBoundingClientRect().top");
    double bar = pixels("document.querySelector('nav').getBoundingClientRect().bottom");
    assertThat(heading).isBetween(Math.max(0, bar), Math.max(0, bar) + 60);
  }

  private static double pixels(String expression) {
    return Double.parseDouble(browser.strings("[" + expression + "]").get(0));
  }

  /** A window cannot be made as narrow as a phone, but the page's view can. */
  private static void resize(int width) {
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.driver.executeAsyncScript(
        "const wait = () => innerWidth === arguments[0] ? arguments[1]() : requestAnimationFrame(wait); wait()",
        width);
    settle();
  }

  private static void settle() {
    browser.driver.executeAsyncScript(
        "const wait = n => n ? requestAnimationFrame(() => wait(n - 1)) : arguments[0](); wait(4)");
  }
}
