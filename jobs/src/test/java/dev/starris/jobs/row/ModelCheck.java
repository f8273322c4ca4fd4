package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;

/** Holds a row against the paper's model, with no code in common with the solver's own check. */
final class ModelCheck {
  private static final double SLACK = 1e-6;

  private final Point point;
  private final Channel channel;
  private final Design design;
  private final Complex[][] c;
  private final Complex[][] w;

  private ModelCheck(ResultRow row) {
    point = row.point();
    channel = point.openChannels().realization(row.realization());
    design = row.design();
    c = entries(design.coefficients());
    w = entries(design.beamformers());
  }

  static void assertValid(ResultRow row) {
    String name = "realization " + row.realization() + " of " + row.point().cells().subList(0, 6);
    assertThat(row.design()).as("%s: %s, %s", name, row.status(), row.message()).isNotNull();
    new ModelCheck(row)
        .errors(row.powerWatts())
        .forEach(
            (rule, error) -> assertThat(error).as("%s: %s", name, rule).isLessThanOrEqualTo(SLACK));
  }

  private Map<String, Double> errors(double watts) {
    Map<String, Double> errors = new TreeMap<>();
    BiConsumer<String, Double> note = (rule, error) -> errors.merge(rule, error, Math::max);
    double sent = Stream.of(w).flatMap(Stream::of).mapToDouble(ModelCheck::power).sum();
    note.accept("reported power", Math.abs(sent / watts - 1));
    for (int user = 0; user < channel.users(); user++) {
      note.accept("rate", 1 - rate(user) / Math.log1p(point.demand().sinr(user)));
      for (int m = 0; m < channel.elements(); m++) {
        checkElement(user, m, note);
      }
    }
    if (isTimeSwitched()) {
      note.accept(
          "time shares", Math.abs(Arrays.stream(design.timeShares()).map(Math::abs).sum() - 1));
    } else {
      assertThat(w.length)
          .isEqualTo(point.demand().traffic() == Traffic.UNICAST ? channel.users() : 1);
    }
    return errors;
  }

  private void checkElement(int user, int m, BiConsumer<String, Double> note) {
    if (isTimeSwitched()) {
      note.accept("unit modulus", Math.abs(power(c[user][m]) - 1));
      return;
    }
    Complex t = c[0][m];
    Complex r = c[c.length - 1][m];
    double beta = power(t);
    note.accept(
        "one surface for all",
        c[user][m].subtract(user < channel.transmissionUsers() ? t : r).abs());
    note.accept("energy", Math.abs(beta + power(r) - 1));
    note.accept(
        "amplitudes",
        switch (point.surface().scheme()) {
          case MS -> beta * (1 - beta);
          case UES -> Math.abs(beta - power(c[0][0]));
          case CONVENTIONAL -> Math.abs(beta - (m < channel.elements() / 2 ? 1 : 0));
          case ES, TS -> 0.0;
        });
    if (point.surface().phases() == Phases.COUPLED) {
      note.accept("coupled phases", Math.abs(t.multiply(r.conjugate()).getReal()));
    }
  }

  /** In nats. */
  private double rate(int user) {
    double[] snr =
        Stream.of(w)
            .mapToDouble(beam -> power(received(user, beam)) / point.demand().noiseWatts(user))
            .toArray();
    if (isTimeSwitched()) {
      double share = design.timeShares()[user];
      return share * Math.log1p(snr[user] / share);
    }
    int own = snr.length == 1 ? 0 : user;
    return Math.log1p(snr[own] / (1 + Arrays.stream(snr).sum() - snr[own]));
  }

  private Complex received(int user, Complex[] beam) {
    Complex[][] g = entries(channel.g());
    Complex[] v = entries(channel.v())[user];
    Complex sum = Complex.ZERO;
    for (int n = 0; n < beam.length; n++) {
      Complex h =
          channel.d().isPresent() ? entries(channel.d().get())[user][n].conjugate() : Complex.ZERO;
      for (int m = 0; m < v.length; m++) {
        h = h.add(v[m].conjugate().multiply(c[user][m]).multiply(g[m][n]));
      }
      sum = sum.add(h.multiply(beam[n]));
    }
    return sum;
  }

  private boolean isTimeSwitched() {
    return point.surface().scheme() == Scheme.TS;
  }

  private static double power(Complex z) {
    return z.abs() * z.abs();
  }

  private static Complex[][] entries(ZMatrixRMaj matrix) {
    Complex[][] rows = new Complex[matrix.numRows][matrix.numCols];
    for (int i = 0; i < matrix.getNumElements(); i++) {
      rows[i / matrix.numCols][i % matrix.numCols] =
          new Complex(matrix.data[2 * i], matrix.data[2 * i + 1]);
    }
    return rows;
  }
}
