package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.OutsideTool;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** The machine's own Chromium, headless. Nothing is downloaded for it. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser(Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(OutsideTool.find("chromium", "chromium-browser", "google-chrome"))
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run")
            .addArguments("--disable-background-networking", "--disable-component-update")
            .addArguments("--disable-sync", "--disable-dev-shm-usage", "--window-size=1300,900")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    File program = new File(OutsideTool.find("chromedriver"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
    assertQuiet();
  }

  /** A script's error, or an attempt to reach the network, would be in the console. */
  void assertQuiet() {
    assertThat(driver.manage().logs().get(LogType.BROWSER))
        .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
  }

  /** The first match, scrolled clear of the page's fixed bar. */
  WebElement find(String selector) {
    WebElement found = driver.findElement(By.cssSelector(selector));
    driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", found);
    return found;
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  /** The rows of a table, with their cells joined by bars. */
  List<String> rows(String selector) {
    return strings(
        "[...document.querySelector(arguments[0]).querySelectorAll('tbody tr')]"
            + ".map(row => [...row.cells].map(cell => cell.textContent).join('|'))",
        selector);
  }

  /** The y values of a series in a section's first chart; none if it is not there. */
  List<String> plotted(String section, String series) {
    return strings(
        "echarts.getInstanceByDom(document.querySelector(arguments[0] + ' .chart')).getOption()"
            + ".series.filter(it => it.name === arguments[1]).flatMap(it => it.data)"
            + ".map(item => (item.value ?? item)[1]?.toFixed(2) ?? 'gap')",
        section,
        series);
  }

  List<String> strings(String expression, Object... arguments) {
    List<?> values = (List<?>) driver.executeScript("return " + expression, arguments);
    return values.stream().map(Object::toString).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
