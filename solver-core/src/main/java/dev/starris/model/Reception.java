package dev.starris.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** What each receiving antenna gets of each beam under a design, and at what rate it decodes. */
final class Reception {
  private static final double NATS_PER_BIT = StrictMath.log(2);

  final Signals signals;
  private final Channel channel;
  private final Design design;
  private final double amplifierNoise;

  /** The rows v^H Θ, and the channels that follow from them. */
  private final ZMatrixRMaj passed;

  final ZMatrixRMaj h;

  /** By receiving antenna and beam, in √W. */
  private final ZMatrixRMaj amplitudes;

  Reception(Channel channel, Signals signals, Design design, double amplifierNoise) {
    this.channel = channel;
    this.signals = signals;
    this.design = design;
    this.amplifierNoise = amplifierNoise;
    passed =
        design.scattering.isEmpty()
            ? channel.passed(rowsOf(design.coefficients, -1))
            : GroupCheck.passed(channel, design.scattering);
    h = channel.through(passed);
    amplitudes = signals.uplink() ? h : sent(h);
    if (design.timeShares.length > 0 && signals.users() < signals.receivers()) {
      overhearSlots();
    }
  }

  /** log₂(1 + sinr). */
  static double bits(double sinr) {
    return StrictMath.log1p(sinr) / NATS_PER_BIT;
  }

  /** The SINR that the best filter gets from a signal, beside a disturbance of this covariance. */
  static double filtered(ZMatrixRMaj column, ZMatrixRMaj disturbance) {
    ZMatrixRMaj filter = column.createLike();
    CommonOps_ZDRM.solve(disturbance, column, filter);
    double sinr = 0;
    for (int i = 0; i < column.getDataLength(); i++) {
      sinr += column.data[i] * filter.data[i];
    }
    return Math.max(0, sinr);
  }

  /** The beams of these users' streams, in their order. */
  int[] beamsOf(int... users) {
    int each = signals.beamsPerStream(channel.antennas());
    int[] beams = new int[users.length * each];
    Arrays.setAll(beams, i -> users[i / each] * each + i % each);
    return beams;
  }

  /**
   * The rate at which a receiver decodes some beams while others are noise.
   *
   * @param share of the time or the band in which they are sent, and so of the noise
   */
  double rate(int receiver, int[] wanted, int[] others, double share) {
    if (!(share > 0)) {
      return 0;
    }
    if (signals.userAntennas() > 1) {
      ZMatrixRMaj disturbance = covariance(receiver, others);
      CommonOps_ZDRM.add(disturbance, noise(receiver, share), disturbance);
      // The log det, beam by beam. A ratio of determinants would round a faint beam away.
      double sum = 0;
      for (int beam : wanted) {
        int[] alone = {beam};
        sum += bits(filtered(heard(amplitudes, receiver, alone, 1), disturbance));
        CommonOps_ZDRM.add(disturbance, covariance(receiver, alone), disturbance);
      }
      return share * sum;
    }
    double disturbance = 0;
    for (int beam : others) {
      disturbance += snr(receiver, beam);
    }
    double noise = amplifierNoise > 0 ? noise(receiver, share).getReal(0, 0) : share;
    return share * bits(snr(receiver, wanted[0]) / (noise + disturbance));
  }

  /** All the signal power that reaches a receiver's antennas. */
  double watts(int receiver) {
    int each = signals.userAntennas();
    return energy(amplitudes, receiver * each, (receiver + 1) * each);
  }

  /** The squared entries of some rows, added up. */
  static double energy(ZMatrixRMaj matrix, int fromRow, int toRow) {
    double sum = 0;
    for (int i = 2 * fromRow * matrix.numCols; i < 2 * toRow * matrix.numCols; i++) {
      sum += matrix.data[i] * matrix.data[i];
    }
    return sum;
  }

  static double square(ZMatrixRMaj matrix, int row, int column) {
    double re = matrix.getReal(row, column);
    double im = matrix.getImag(row, column);
    return re * re + im * im;
  }

  /** For a receiver with one antenna. */
  double snr(int receiver, int beam) {
    return square(amplitudes, receiver, beam) / signals.noiseWatts(receiver);
  }

  private ZMatrixRMaj sent(ZMatrixRMaj channels) {
    ZMatrixRMaj received = new ZMatrixRMaj(channels.numRows, design.beamformers.numRows);
    CommonOps_ZDRM.mult(channels, CommonOps_ZDRM.transpose(design.beamformers, null), received);
    return received;
  }

  /** During a user's slot, the others hear that user's surface wherever they are on its side. */
  private void overhearSlots() {
    for (int user = 0; user < signals.users(); user++) {
      ZMatrixRMaj during =
          sent(channel.effective(rowsOf(design.coefficients, signals.receiverOf(user))));
      for (int row = 0; row < during.numRows; row++) {
        for (int beam : beamsOf(user)) {
          amplitudes.set(row, beam, during.getReal(row, beam), during.getImag(row, beam));
        }
      }
    }
  }

  /** The coefficients that each antenna sees: its receiver's, or those of the one being served. */
  private ZMatrixRMaj rowsOf(ZMatrixRMaj c, int served) {
    int each = signals.userAntennas();
    if (each == 1 && served < 0) {
      return c;
    }
    ZMatrixRMaj rows = new ZMatrixRMaj(channel.users(), c.numCols);
    for (int row = 0; row < rows.numRows; row++) {
      int source = served < 0 ? row / each : served;
      for (int m = 0; m < c.numCols; m++) {
        if (channel.transmits(row, m) == channel.transmits(source * each, m)) {
          rows.set(row, m, c.getReal(source, m), c.getImag(source, m));
        }
      }
    }
    return rows;
  }

  /** The receiver's own noise and that of an active surface, over its own in the whole band. */
  private ZMatrixRMaj noise(int receiver, double share) {
    int[] elements = IntStream.range(0, amplifierNoise > 0 ? passed.numCols : 0).toArray();
    ZMatrixRMaj noise = gram(passed, receiver, elements, share * amplifierNoise);
    for (int i = 0; i < noise.numRows; i++) {
      noise.set(i, i, noise.getReal(i, i) + share, 0);
    }
    return noise;
  }

  private ZMatrixRMaj covariance(int receiver, int[] beams) {
    return gram(amplitudes, receiver, beams, 1);
  }

  /** factor · X X^H over the receiver's noise, where X is its rows of these columns. */
  private ZMatrixRMaj gram(ZMatrixRMaj matrix, int receiver, int[] columns, double factor) {
    ZMatrixRMaj part = heard(matrix, receiver, columns, factor);
    ZMatrixRMaj gram = new ZMatrixRMaj(part.numRows, part.numRows);
    CommonOps_ZDRM.multTransB(part, part, gram);
    return gram;
  }

  /** √factor · X over the noise's amplitude. No columns give one of zeros, as EJML needs one. */
  private ZMatrixRMaj heard(ZMatrixRMaj matrix, int receiver, int[] columns, double factor) {
    int each = signals.userAntennas();
    double scale = Math.sqrt(factor / signals.noiseWatts(receiver));
    ZMatrixRMaj part = new ZMatrixRMaj(each, Math.max(1, columns.length));
    for (int i = 0; i < each; i++) {
      for (int j = 0; j < columns.length; j++) {
        int row = receiver * each + i;
        part.set(
            i, j, scale * matrix.getReal(row, columns[j]), scale * matrix.getImag(row, columns[j]));
      }
    }
    return part;
  }
}
