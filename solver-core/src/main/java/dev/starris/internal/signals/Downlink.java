package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.aim.Variable;
import dev.starris.internal.formula.Quantity;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.surface.Hardware;
import dev.starris.internal.surface.Listening;
import dev.starris.model.Design;
import dev.starris.model.Role;
import dev.starris.model.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** The base station sends. Its variables are the total power and the mixes of its beams. */
final class Downlink implements Link {
  final Problem problem;
  final Tape tape;
  final Precoder precoder;
  final Steering steering;

  private final Signals signals;
  private final Listening listening;
  private final Hardware hardware;
  private final Variable.Power level;
  private final Node power;
  private final Sharing sharing;
  private final List<Node> rates;
  private final int beamsPerStream;
  private Choice choice = new Choice(0, List.of());

  Downlink(Problem problem, Listening listening, Hardware hardware, Tape tape) {
    this.problem = problem;
    this.listening = listening;
    this.hardware = hardware;
    this.tape = tape;
    signals = problem.signals();
    beamsPerStream = signals.beamsPerStream(problem.channel().antennas());
    level = new Variable.Power(problem.aim().budgetWatts());
    power = tape.variable(level, true);
    precoder = new Precoder(problem, listening, power, tape.memory);
    steering = new Steering(precoder, signals);
    tape.amount(precoder);
    sharing = Sharing.of(this);
    rates = forUsers(sharing::rate);
  }

  @Override
  public List<Node> rates() {
    return rates;
  }

  @Override
  public Node power() {
    return power;
  }

  @Override
  public List<Node> measure(Quantity quantity) {
    return switch (quantity) {
      case BEAM_POWER -> forUsers(user -> tape.amount(new StreamPower(precoder, beamsOf(user))));
      case COMMON_RATE -> forUsers(sharing::commonRate);
      case LEAK -> forUsers(this::leak);
      case RECEIVED -> received(role -> role != Role.USER);
      case HARVESTED -> received(role -> role == Role.HARVESTER);
      case ANTENNA_POWER ->
          IntStream.range(0, precoder.beams.columns)
              .mapToObj(
                  n -> tape.amount(new HeardPower(precoder, listening.rowsPerSlot() + n, 1, 1)))
              .toList();
      default -> throw new IllegalStateException(quantity + " is not the link's to measure");
    };
  }

  @Override
  public void constrain(BiConsumer<Node, Node> limits) {
    hardware.constrain(tape, precoder.beams, precoder.beamSlope, limits);
  }

  /** The beams of these users' streams. */
  int[] beamsOf(int... users) {
    int[] beams = new int[users.length * beamsPerStream];
    Arrays.setAll(beams, i -> users[i / beamsPerStream] * beamsPerStream + i % beamsPerStream);
    return beams;
  }

  /** A step, not yet on the tape, in which a receiver decodes some beams of one slot. */
  Decoding decoding(int receiver, int[] wanted, int[] others, Node share) {
    Slot slot = precoder.slotOf(wanted[0]);
    int row = listening.rowIn(precoder.slots.indexOf(slot), receiver);
    int[] inSlot = Arrays.stream(wanted).map(beam -> beam - slot.firstBeam).toArray();
    Decoding decoding =
        signals.userAntennas() == 1
            ? new ScalarDecoding(slot, row, hardware, share, inSlot, others)
            : new MatrixDecoding(slot, row, hardware, share, inSlot, others);
    precoder.decodings.add(decoding);
    return decoding;
  }

  /** Points each beam of a stream at one antenna of each of these users. */
  void aim(int stream, int[] audience, double amplitude) {
    for (int i = 0; i < beamsPerStream; i++) {
      int antenna = i;
      int[] rows =
          Arrays.stream(audience)
              .map(user -> (listening.slots() > 1 ? 0 : user * signals.userAntennas()) + antenna)
              .toArray();
      steering.aim(stream * beamsPerStream + i, rows, amplitude / Math.sqrt(beamsPerStream));
    }
  }

  @Override
  public void connect(Matrix h, Matrix slope) {
    precoder.connect(h, slope);
    hardware.noiseSlope.zero();
  }

  @Override
  public void choose(Choice chosen) {
    choice = chosen;
    sharing.choose(chosen);
  }

  @Override
  public void start(double watts, SplittableRandom random) {
    setPower(watts);
    spareServed(watts);
    Slot slot = precoder.slots.get(0);
    double gain =
        IntStream.range(0, slot.receiving)
            .mapToDouble(row -> Rows.energy(slot.h, row))
            .average()
            .orElseThrow();
    sharing.start(choice, watts * gain, random);
  }

  @Override
  public void disturb(double disorder, SplittableRandom random) {
    steering.disturb(disorder, random);
  }

  @Override
  public void setPower(double watts) {
    level.set(watts);
  }

  @Override
  public void read(Design design) {
    ZMatrixRMaj w = design.beamformers();
    Matrix beams = precoder.beams.like();
    for (int j = 0; j < w.numRows; j++) {
      for (int n = 0; n < w.numCols; n++) {
        beams.set(j, n, w.getReal(j, n), -w.getImag(j, n));
      }
    }
    setPower(design.powerWatts());
    spareServed(design.powerWatts());
    steering.fit(beams);
    sharing.read(design);
  }

  @Override
  public Design write() {
    Matrix beams = precoder.beams;
    ZMatrixRMaj w = new ZMatrixRMaj(beams.rows(), beams.columns);
    for (int j = 0; j < w.numRows; j++) {
      for (int n = 0; n < w.numCols; n++) {
        w.set(j, n, beams.re[j][n], -beams.im[j][n]);
      }
    }
    return sharing.write(Design.simultaneous(new ZMatrixRMaj(0, 0), w));
  }

  @Override
  public int variables() {
    return precoder.variables();
  }

  @Override
  public void load(double[] variables) {
    precoder.load(variables);
  }

  @Override
  public void store(double[] variables) {
    precoder.store(slot -> slot.mix, variables);
  }

  @Override
  public void writeSlopes(double[] slopes) {
    precoder.store(slot -> slot.mixSlope, slopes);
  }

  @Override
  public void precondition(double[] vector, int first) {
    precoder.precondition(vector, first);
  }

  @Override
  public void adapt(boolean keepBeams) {
    steering.adapt(keepBeams);
  }

  /** As the dual uplink would with equal powers. Eavesdroppers are spared too. */
  private void spareServed(double watts) {
    double each = watts / Math.max(1, Integer.bitCount(choice.served())) / beamsPerStream;
    steering.spare(
        (slot, row) -> {
          if (row >= slot.receiving) {
            return 0;
          }
          Role role = signals.role(listening.receiver(slot.firstRow + row));
          boolean served = role == Role.USER && choice.serves(row / signals.userAntennas());
          return served || role == Role.EAVESDROPPER ? each : 0;
        });
  }

  private Node leak(int user) {
    return tape.max(
        Arrays.stream(signals.receivers(Role.EAVESDROPPER))
            .mapToObj(eavesdropper -> sharing.heard(eavesdropper, user))
            .toList());
  }

  private List<Node> received(Predicate<Role> counted) {
    return IntStream.range(0, signals.receivers())
        .filter(receiver -> counted.test(signals.role(receiver)))
        .mapToObj(
            receiver ->
                new HeardPower(
                    precoder,
                    listening.rowIn(0, receiver),
                    signals.userAntennas(),
                    signals.noiseWatts(receiver)))
        .map(tape::amount)
        .toList();
  }

  private List<Node> forUsers(IntFunction<Node> each) {
    return IntStream.range(0, signals.users()).mapToObj(each).toList();
  }
}
