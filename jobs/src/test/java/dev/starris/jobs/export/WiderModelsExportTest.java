package dev.starris.jobs.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.OutsideTool;
import dev.starris.jobs.report.MadeUpFolder;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.study.Study;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiderModelsExportTest {
  /** From the exported arrays alone, the surface must be lossless and the budget spent at most. */
  private static final String CHECK =
      """
      import numpy, scipy.io
      rows, mat = numpy.load("rows.npz"), scipy.io.loadmat("rows.mat")
      t, r = rows["scattering"][-1]
      assert numpy.allclose(t.conj().T @ t + r.conj().T @ r, numpy.eye(4)) and t[0, 1] != 0
      assert numpy.isclose((abs(rows["beamformers"][-1]) ** 2).sum(), rows["power_w"][-1])
      assert numpy.allclose(rows["unknowns_x"], 0.25, atol=0.01)
      numpy.testing.assert_array_equal(rows["scattering"], mat["scattering"])
      names = "scattering", "beamformers", "common_rates", "unknowns_x", "constants_aim"
      print(*(rows[name].shape for name in names), "harvested_w" in rows)
      """;

  @Test
  void arraysHoldMatricesTheCommonBeamAndUnknowns(@TempDir Path directory) throws Exception {
    String python = OutsideTool.working("SciPy", "python3", "-c", "import scipy.io");
    Study study =
        Study.of(
            "realizations=3",
            "schemes=es",
            "traffic=unicast",
            "access=rsma",
            "surface.elements=4",
            "surface.group-size=2",
            "base-station.power=20 dBm",
            "maximize=sum(rate - (x - aim)^2)",
            "constants.aim=0.25",
            "unknowns.x={from=0, to=1, per-user=true}",
            "output.designs=true");
    MadeUpFolder folder = new MadeUpFolder(directory.resolve("out"), study, new RowSolver()::solve);
    folder.command("export", "--to", directory.resolve("rows.npz").toString());
    folder.command("export", "--to", directory.resolve("rows.mat").toString());

    assertThat(OutsideTool.run(directory, python, "-c", CHECK))
        .isEqualToIgnoringNewLines("(3, 2, 4, 4) (3, 3, 2) (3, 2) (3, 2) (3,) False");
  }
}
