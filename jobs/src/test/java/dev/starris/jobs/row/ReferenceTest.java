package dev.starris.jobs.row;

import static dev.starris.jobs.row.Rows.decibels;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.study.value.Words;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method against the independent search behind datasets/reference. */
class ReferenceTest {
  private static final Path FOLDER = Path.of("../datasets/reference");

  /** The slow modes take so many realizations of a file: -Dreference.first=40 takes all. */
  private static final int FIRST = Integer.getInteger("reference.first", 8);

  /** The most mean excess over the best known power, in dB. */
  private static final Map<String, Double> BEST =
      Map.of(
          "es",
          0.005,
          "ms",
          0.02,
          "ts",
          0.002,
          "ues",
          0.005,
          "conventional",
          0.005,
          "es coupled",
          0.005);

  private record Case(String file, String phases, String traffic, String sinrDb) {
    boolean isThePapers() {
      return file.equals("paper-m10-n2.npz") && phases.equals("independent");
    }
  }

  private record Judged(Case study, String scheme, ResultRow row, double knownWatts) {}

  /** The mean excesses in dB, rounded up. docs/method.md quotes the greatest. */
  @ParameterizedTest
  @CsvSource({
    "unicast,    0, 0.02, 0.03, 0.01, 0.03, 0.01",
    "unicast,   10, 0.05, 0.14, 0.01, 0.15, 0.02",
    "unicast,   20, 0.07, 0.17, 0.01, 0.17, 0.02",
    "multicast, 10, 0.01, 0.53, 0.01, 0.01, 0.01"
  })
  void thePapersAlgorithmsAlone(
      String traffic, String sinrDb, double es, double ms, double ts, double ues, double fixed)
      throws IOException {
    Case wanted = new Case("paper-m10-n2.npz", "independent", traffic, sinrDb);

    assertExcess(
        solve(wanted::equals, Integer.MAX_VALUE, "refine=false", "certify=false"),
        Map.of("es", es, "ms", ms, "ts", ts, "ues", ues, "conventional", fixed));
  }

  /** The known powers are the best that efforts up to 10 have found. */
  @Test
  void oneBitModeSwitchingForEightUsers() {
    double[] known = {0.158659, 0.139475, 0.203238, 0.150802, 0.136300, 0.132483};
    List<ResultRow> rows =
        Rows.of(
            "method=direct",
            "certify=false",
            "realizations=" + known.length,
            "schemes=ms",
            "traffic=unicast",
            "sinr.unicast=10 dB",
            "surface.phase-bits=1",
            "surface.elements=30",
            "base-station.antennas=8",
            "users.transmission=4",
            "users.reflection=4");

    assertThat(
            rows.stream()
                .mapToDouble(row -> decibels(row.powerWatts() / known[(int) row.realization()]))
                .average()
                .orElseThrow())
        .isLessThanOrEqualTo(0.1);
  }

  @Test
  void thePapersAlgorithmsRefined() throws IOException {
    List<Judged> rows = solve(Case::isThePapers, FIRST, "certify=false");

    assertExcess(rows, BEST);
    assertThat(rows)
        .extracting(Judged::row)
        .allMatch(
            row ->
                row.unrefinedPowerWatts() == null || row.powerWatts() <= row.unrefinedPowerWatts());
  }

  @Test
  void theDirectMethodAndItsBounds() throws IOException {
    List<Judged> rows = solve(study -> true, Integer.MAX_VALUE, "method=direct");

    assertExcess(rows, BEST);
    assertThat(rows)
        .allSatisfy(
            one ->
                assertThat(one.row.lowerBoundWatts())
                    .isPositive()
                    .isLessThanOrEqualTo(
                        Math.min(one.knownWatts, one.row.powerWatts()) * (1 + 1e-6)));
  }

  @Test
  void generatedChannelsGiveThePopulationMeans() throws IOException {
    int realizations = 150;
    for (String[] line : lines("population-means.csv")) {
      double[] watts =
          Rows.of(
                  "method=direct",
                  "certify=false",
                  "realizations=" + realizations,
                  "surface.elements=" + line[0],
                  "base-station.antennas=" + line[1],
                  "traffic=" + line[2],
                  "sinr." + line[2] + "=" + line[3] + " dB",
                  "schemes=" + line[4])
              .stream()
              .mapToDouble(ResultRow::powerWatts)
              .toArray();
      double meanDbm = decibels(Arrays.stream(watts).average().orElseThrow()) + 30;
      double errorOfBoth =
          Double.parseDouble(line[7]) * Math.sqrt(1 + Double.parseDouble(line[5]) / realizations);

      assertThat(meanDbm)
          .as(String.join(",", line))
          .isCloseTo(Double.parseDouble(line[6]), within(3.5 * errorOfBoth));
    }
  }

  private static void assertExcess(List<Judged> rows, Map<String, Double> limits) {
    rows.forEach(one -> ModelCheck.assertValid(one.row));
    assertThat(
            rows.stream()
                .collect(
                    groupingBy(
                        Judged::scheme,
                        Collectors.averagingDouble(
                            one -> Math.max(0, decibels(one.row.powerWatts() / one.knownWatts))))))
        .hasSizeGreaterThanOrEqualTo(Scheme.values().length)
        .allSatisfy(
            (scheme, excess) ->
                assertThat(excess)
                    .as("mean excess in dB, %s", scheme)
                    .isLessThanOrEqualTo(limits.get(scheme)));
  }

  private static List<Judged> solve(Predicate<Case> wanted, int first, String... settings)
      throws IOException {
    List<Judged> judged = new ArrayList<>();
    lines("best-known.csv").stream()
        .filter(line -> Integer.parseInt(line[1]) < first)
        .collect(groupingBy(line -> new Case(line[0], line[3], line[4], line[5])))
        .forEach(
            (study, lines) -> {
              if (wanted.test(study)) {
                judged.addAll(solve(study, lines, settings));
              }
            });
    return judged;
  }

  private static List<Judged> solve(Case study, List<String[]> lines, String... settings) {
    Map<String, Double> known =
        lines.stream()
            .collect(Collectors.toMap(line -> line[1] + line[2], line -> Double.valueOf(line[6])));
    List<String> schemes = lines.stream().map(line -> line[2]).distinct().toList();
    Stream<String> keys =
        Stream.of(
            "channels.file=" + FOLDER.resolve(study.file),
            "schemes=" + schemes,
            "surface.phases=" + study.phases,
            "traffic=" + study.traffic,
            "sinr." + study.traffic + "=" + study.sinrDb + " dB",
            "realizations=" + lines.size() / schemes.size());
    List<Judged> judged = new ArrayList<>();
    for (ResultRow row : Rows.of(Stream.concat(keys, Stream.of(settings)).toArray(String[]::new))) {
      String scheme = Words.name(row.point().surface().scheme());
      judged.add(
          new Judged(
              study,
              scheme + (study.phases.equals("coupled") ? " coupled" : ""),
              row,
              known.get(row.realization() + scheme)));
    }
    assertThat(judged).hasSameSizeAs(lines);
    return judged;
  }

  private static List<String[]> lines(String file) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
