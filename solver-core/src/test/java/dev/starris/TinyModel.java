package dev.starris;

import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;

/**
 * Turns any numbers into a valid design for a {@link TinyRow}, and says what that design achieves.
 * It shares no code with the solvers, nor with the evaluator.
 */
final class TinyModel {
  /** For each user, in bit/s/Hz. */
  final double[] rates;

  /** Whether modes and phases are rounded as the surface demands. */
  boolean rounds;

  private final TinyRow row;
  private final Signals signals;
  private final boolean inTurn;
  private final int users;
  private final int elements;
  private final int antennas;
  private final int each;
  private final int perStream;
  private final int beams;
  private final double[] budgets;
  private final int[] order;

  /** Where the beams begin among the numbers, and then the shares and the power. */
  private final int firstBeam;

  private final int firstShare;
  private final double[] preset;

  /** By receiving antenna: each element's path and the direct link, over the noise's amplitude. */
  private final double[][][] paths;

  /** By slot and side. */
  private final double[][][] coefficients;

  /** By slot and receiving antenna, for the numbers and the rounding that were last set. */
  private final double[][][] channels;

  private double[] angles = {};
  private boolean wasRounded;

  /** By receiver and beam: what each of its antennas gets. The uplink has one receiver. */
  private final double[][][] heard;

  private final double[] shares;
  private double watts;

  /** The budgets are the base station's one, or one for each user of an uplink. */
  TinyModel(TinyRow row, double[] budgets, Random random) {
    this.row = row;
    this.budgets = budgets;
    signals = row.signals();
    inTurn = row.surface().scheme() == Scheme.TS;
    users = signals.users();
    elements = row.channel().elements();
    antennas = row.channel().antennas();
    each = signals.userAntennas();
    perStream = Math.min(each, antennas);
    int streams = inTurn || signals.traffic() == Traffic.UNICAST ? users : 1;
    beams = streams * perStream + (is(Access.RSMA) ? 1 : 0);
    preset = random.doubles((long) elements * (inTurn ? users : 3), 0, 6).toArray();
    firstBeam = row.fixed() ? 0 : preset.length;
    firstShare = firstBeam + (signals.uplink() ? users : 2 * beams * antennas + 1);
    order = random.ints(0, users).distinct().limit(users).toArray();
    rates = new double[users];
    shares = new double[users];
    paths = new double[row.channel().users()][][];
    Arrays.setAll(paths, this::pathsOf);
    coefficients = new double[inTurn ? users : 1][2][2 * elements];
    channels = new double[coefficients.length][paths.length][2 * antennas];
    heard = new double[signals.receivers()][beams][2 * (signals.uplink() ? antennas : each)];
  }

  int size() {
    return firstShare + (inTurn || is(Access.RSMA) ? users : 0);
  }

  TinyModel set(double[] x) {
    double[] source = row.fixed() ? preset : x;
    if (rounds != wasRounded
        || !Arrays.equals(angles, 0, angles.length, source, 0, preset.length)) {
      angles = Arrays.copyOf(source, preset.length);
      wasRounded = rounds;
      setSurface(angles);
      for (int slot = 0; slot < channels.length; slot++) {
        for (int antenna = 0; antenna < paths.length; antenna++) {
          findChannel(antenna, slot);
        }
      }
    }
    double sum = 0;
    for (int k = 0; k < users; k++) {
      shares[k] = firstShare < x.length ? x[firstShare + k] * x[firstShare + k] + 1e-9 : 1;
      sum += shares[k];
    }
    for (int k = 0; k < users; k++) {
      shares[k] /= sum;
    }
    if (signals.uplink()) {
      sendUp(x);
    } else {
      sendDown(x);
    }
    findRates();
    return this;
  }

  double watts() {
    return watts;
  }

  /** What the one listener could decode of a user's own stream. */
  double leak(int user) {
    return beside(signals.receivers(Role.EAVESDROPPER)[0], user);
  }

  double harvested() {
    int harvester = signals.receivers(Role.HARVESTER)[0];
    double sum = 0;
    for (double[] beam : heard[harvester]) {
      sum += Arrays.stream(beam).map(part -> part * part).sum();
    }
    return sum * signals.noiseWatts(harvester);
  }

  /** A row for each receiver. */
  ZMatrixRMaj coefficients() {
    ZMatrixRMaj c = new ZMatrixRMaj(signals.receivers(), elements);
    for (int r = 0; r < c.numRows; r++) {
      int slot = inTurn ? Math.max(0, Arrays.binarySearch(signals.receivers(Role.USER), r)) : 0;
      System.arraycopy(coefficients[slot][side(r)], 0, c.data, 2 * r * elements, 2 * elements);
    }
    return c;
  }

  private void setSurface(double[] x) {
    for (int m = 0; m < elements; m++) {
      if (inTurn) {
        for (int k = 0; k < users; k++) {
          put(coefficients[k][side(signals.receiverOf(k))], m, 1, x[k * elements + m]);
        }
      } else {
        double split = split(x, m);
        double second = row.surface().couplesPhases() ? x[3 * m + 1] + Math.PI / 2 : x[3 * m + 2];
        put(coefficients[0][0], m, Math.cos(split), x[3 * m + 1]);
        put(coefficients[0][1], m, Math.sin(split), second);
      }
    }
  }

  /** As an angle: 0 transmits all. */
  private double split(double[] x, int m) {
    Surface surface = row.surface();
    Channel channel = row.channel();
    boolean turns =
        !surface.keepsHalves() && channel.transmissionUsers() * channel.reflectionUsers() == 0;
    return switch (surface.scheme()) {
      case MS -> rounded(x[3 * m], Math.PI / 2);
      case UES ->
          surface.split().isPresent() ? Math.acos(Math.sqrt(surface.split().getAsDouble())) : x[0];
      case CONVENTIONAL -> (turns ? side(0) == 0 : 2 * m < elements) ? 0 : Math.PI / 2;
      case ES, TS -> x[3 * m];
    };
  }

  private void put(double[] side, int m, double amplitude, double phase) {
    Surface surface = row.surface();
    double angle =
        surface.phaseBits().isPresent()
            ? rounded(phase, 2 * Math.PI / (1 << surface.phaseBits().getAsInt()))
            : phase;
    // The cosine of a right angle is not quite 0.
    double size = Math.abs(amplitude) < 1e-12 ? 0 : amplitude * Math.sqrt(surface.efficiency());
    side[2 * m] = size * Math.cos(angle);
    side[2 * m + 1] = size * Math.sin(angle);
  }

  private double rounded(double angle, double step) {
    return rounds ? step * Math.rint(angle / step) : angle;
  }

  private void sendUp(double[] x) {
    watts = 0;
    for (int k = 0; k < users; k++) {
      double amplitude = Math.sqrt(budgets[k]) * Math.sin(x[firstBeam + k]);
      watts += amplitude * amplitude;
      double[] h = channels[inTurn ? k : 0][k];
      for (int i = 0; i < h.length; i++) {
        heard[0][k][i] = amplitude * h[i];
      }
    }
  }

  private void sendDown(double[] x) {
    double energy = 0;
    for (int i = firstBeam; i < firstShare - 1; i++) {
      energy += x[i] * x[i];
    }
    double scale = Math.sqrt(budgets[0] / energy) * Math.cos(x[firstShare - 1]);
    watts = scale * scale * energy;
    for (int antenna = 0; antenna < paths.length; antenna++) {
      for (int beam = 0; beam < beams; beam++) {
        double[] h = channels[inTurn ? beam / perStream : 0][antenna];
        double re = 0;
        double im = 0;
        for (int i = 0, at = firstBeam + beam * h.length; i < h.length; i += 2) {
          re += h[i] * x[at + i] - h[i + 1] * x[at + i + 1];
          im += h[i] * x[at + i + 1] + h[i + 1] * x[at + i];
        }
        heard[antenna / each][beam][2 * (antenna % each)] = scale * re;
        heard[antenna / each][beam][2 * (antenna % each) + 1] = scale * im;
      }
    }
  }

  private void findChannel(int antenna, int slot) {
    double[] c = coefficients[slot][side(antenna / each)];
    double[] h = channels[slot][antenna];
    System.arraycopy(paths[antenna][elements], 0, h, 0, h.length);
    for (int m = 0; m < elements; m++) {
      double[] path = paths[antenna][m];
      for (int i = 0; i < h.length; i += 2) {
        h[i] += c[2 * m] * path[i] - c[2 * m + 1] * path[i + 1];
        h[i + 1] += c[2 * m] * path[i + 1] + c[2 * m + 1] * path[i];
      }
    }
  }

  private void findRates() {
    int later = 0;
    double common = Double.POSITIVE_INFINITY;
    for (int place = users - 1; place >= 0; place--) {
      int k = order[place];
      rates[k] = is(Access.NOMA) ? Double.POSITIVE_INFINITY : beside(decoder(k), k);
      for (int other = place; is(Access.NOMA) && other < users; other++) {
        rates[k] = Math.min(rates[k], rate(decoder(order[other]), stream(k), later, 1));
      }
      later |= stream(k);
      if (is(Access.RSMA)) {
        common = Math.min(common, rate(decoder(k), 1 << (beams - 1), allStreams(), 1));
      }
    }
    for (int k = 0; is(Access.RSMA) && k < users; k++) {
      rates[k] += shares[k] * common;
    }
  }

  /** A user's stream at a receiver that removes no other user's. */
  private double beside(int receiver, int user) {
    if (inTurn || is(Access.OMA)) {
      return rate(receiver, stream(user), 0, inTurn ? shares[user] : 1.0 / users);
    }
    return signals.traffic() == Traffic.MULTICAST
        ? rate(receiver, stream(0), 0, 1)
        : rate(receiver, stream(user), allStreams() & ~stream(user), 1);
  }

  /** Sets of beams have a bit for each. */
  private double rate(int receiver, int wanted, int others, double share) {
    double ratio =
        determinant(heard[receiver], wanted | others, share)
            / determinant(heard[receiver], others, share);
    return share * Math.log(Math.max(1, ratio)) / Math.log(2);
  }

  /** Of noise · I + Σ x x^H over the chosen vectors, which have at most three entries. */
  private static double determinant(double[][] vectors, int chosen, double noise) {
    double a = noise;
    double b = noise;
    double c = noise;
    double[] off = new double[6];
    for (int j = 0; j < vectors.length; j++) {
      double[] x = vectors[j];
      if (((chosen >> j) & 1) == 1) {
        a += x[0] * x[0] + x[1] * x[1];
        if (x.length > 2) {
          b += x[2] * x[2] + x[3] * x[3];
          addProduct(off, 0, x, 0, 2);
        }
        if (x.length > 4) {
          c += x[4] * x[4] + x[5] * x[5];
          addProduct(off, 2, x, 2, 4);
          addProduct(off, 4, x, 4, 0);
        }
      }
    }
    double cycle =
        (off[0] * off[2] - off[1] * off[3]) * off[4] - (off[0] * off[3] + off[1] * off[2]) * off[5];
    return a * b * c
        + 2 * cycle
        - c * (off[0] * off[0] + off[1] * off[1])
        - a * (off[2] * off[2] + off[3] * off[3])
        - b * (off[4] * off[4] + off[5] * off[5]);
  }

  private static void addProduct(double[] sums, int at, double[] x, int i, int j) {
    sums[at] += x[i] * x[j] + x[i + 1] * x[j + 1];
    sums[at + 1] += x[i + 1] * x[j] - x[i] * x[j + 1];
  }

  private double[][] pathsOf(int antenna) {
    ZMatrixRMaj g = row.channel().g();
    ZMatrixRMaj v = row.channel().v();
    ZMatrixRMaj d = row.channel().d().orElse(new ZMatrixRMaj(v.numRows, antennas));
    double scale = 1 / Math.sqrt(signals.noiseWatts(antenna / each));
    double[][] own = new double[elements + 1][2 * antennas];
    for (int n = 0; n < antennas; n++) {
      for (int m = 0; m < elements; m++) {
        double re = scale * v.getReal(antenna, m);
        double im = -scale * v.getImag(antenna, m);
        own[m][2 * n] = re * g.getReal(m, n) - im * g.getImag(m, n);
        own[m][2 * n + 1] = re * g.getImag(m, n) + im * g.getReal(m, n);
      }
      own[elements][2 * n] = scale * d.getReal(antenna, n);
      own[elements][2 * n + 1] = -scale * d.getImag(antenna, n);
    }
    return own;
  }

  private int decoder(int user) {
    return signals.uplink() ? 0 : signals.receiverOf(user);
  }

  private int stream(int user) {
    return ((1 << perStream) - 1) << (user * perStream);
  }

  private int allStreams() {
    return (1 << (users * perStream)) - 1;
  }

  private int side(int receiver) {
    return receiver * each < row.channel().transmissionUsers() ? 0 : 1;
  }

  private boolean is(Access access) {
    return !inTurn && signals.access() == access;
  }
}
