package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in which the surface or the base station moves. */
class PlacementTest {
  private static final String SMALL =
      "method = direct, traffic = unicast, schemes = es, realizations = 2";

  @TempDir private Path directory;

  @Test
  void theRowsCountEachSidesUsersAndTheTableStaysInOnePiece() throws Exception {
    TestRun run =
        new TestRun(
            directory,
            "out",
            SMALL,
            "per-user.position = [[0 m, 52 m, 0 m], [3 m, 47 m, 0 m]]",
            "surface.position.y = [40 m, 50 m, 60 m], base-station.position.z = [2 m, 6 m, 9 m]",
            "together = [[surface.position.y, base-station.position.z]]");

    assertThat(run.run()).as(run.err()).isZero();

    assertThat(run.select("DISTINCT surface_y_m, base_station_z_m, transmission_users"))
        .containsExactly("40.0 2.0 2", "50.0 6.0 1", "60.0 9.0 0");
    assertThat(run.out()).containsOnlyOnce("surface_y_m").doesNotContain("transmission_users");
    assertThat(run.out.resolve("figures/power-vs-surface_y_m-unicast.svg")).exists();
  }

  @Test
  void aBaseStationThatFormatOneFixedCanBeSweptButNotReplaced() throws Exception {
    TestRun run = new TestRun(directory, "out", SMALL, "base-station.position.x = 5 m");
    assertThat(run.run()).as(run.err()).isZero();
    Path manifest = run.out.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace("\"meaning\" : {", "\"meaning\" : { \"base-station.position.x\" : \"5 m\""));
    assertThat(manifest).content().contains("\"base-station.position.x\" : ");

    assertThat(run.run("--set", "base-station.position.x=7 m")).isEqualTo(2);
    assertThat(run.run("--set", "base-station.position.x=[5 m, 7 m]")).as(run.err()).isZero();
    assertThat(run.err()).contains("Rows: 4, of which 2 are stored");
  }
}
