package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Step;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.aim.Variable;
import dev.starris.internal.formula.Quantity;
import dev.starris.internal.linalg.InverseRoot;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.optim.Logarithm;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.surface.Hardware;
import dev.starris.model.Access;
import dev.starris.model.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The users send, each with a power of its own. Let A have their channels as rows, each times its
 * amplitude, and let I + A A^H = L L^H. If streams are removed in turn, the rates are ln L_ii²,
 * with the last decoded first. With MMSE filters alone they are −ln E_ii, where E = (L L^H)⁻¹.
 * Users with slots of their own leave only the diagonal of A A^H.
 */
final class Uplink implements Link, Step {
  private final Tape tape;
  private final int users;
  private final boolean apart;
  private final boolean cancels;
  private final @Nullable Shares time;
  private final List<Variable.Power> levels = new ArrayList<>();
  private final List<Node> powers = new ArrayList<>();

  /** The power while the user sends. */
  private final List<Node> bursts = new ArrayList<>();

  private final List<Node> rates = new ArrayList<>();
  private final Node power;

  /** By row of A: the user, its rate in nats, and the slope in that. */
  private final int[] senders;

  private final double[] nats;
  private final double[] natSlopes;
  private final InverseRoot root;
  private final Matrix rows;
  private final Matrix rowSlope;
  private final Matrix adjoint;
  private final Matrix square;
  private final Matrix inverse;
  private final Matrix filtered;
  private Matrix h;
  private Matrix hSlope;
  private Choice choice = new Choice(0, List.of());

  Uplink(Problem problem, Hardware hardware, Tape tape) {
    this.tape = tape;
    users = problem.signals().users();
    apart = problem.apart();
    cancels = !apart && problem.signals().access() == Access.NOMA;
    time = problem.inTurn() ? new Shares(tape, users) : null;
    List<Node> shares =
        time != null
            ? time.nodes
            : Collections.nCopies(users, tape.constant(apart ? 1.0 / users : 1));
    senders = IntStream.range(0, users).toArray();
    nats = new double[users];
    natSlopes = new double[users];
    root = new InverseRoot(users);
    rows = hardware.newChannels();
    rowSlope = rows.like();
    filtered = rows.like();
    h = rows;
    hSlope = rows;
    adjoint = Matrix.complex(rows.columns, users);
    square = Matrix.complex(users, users);
    inverse = square.like();
    for (int user = 0; user < users; user++) {
      levels.add(new Variable.Power(problem.aim().userBudgetWatts(user)));
      powers.add(
          tape.multiply(tape.variable(levels.get(user), true), tape.amount(new Switch(user))));
      bursts.add(tape.divide(powers.get(user), shares.get(user)));
    }
    power = tape.sum(powers);
    tape.amount(this);
    for (int user = 0; user < users; user++) {
      rates.add(tape.multiply(shares.get(user), tape.amount(new Rate(user))));
    }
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
    return quantity == Quantity.BEAM_POWER ? powers : Collections.nCopies(users, tape.constant(0));
  }

  @Override
  public double value() {
    for (int i = 0; i < users; i++) {
      Rows.copy(h, senders[i], Math.sqrt(bursts.get(senders[i]).value), rows, i);
    }
    square.setProduct(rows, adjoint.setAdjoint(rows));
    for (int i = 0; i < users && apart; i++) {
      Arrays.fill(square.re[i], 0, i, 0);
      Arrays.fill(square.im[i], 0, i, 0);
    }
    boolean definite = root.factor(square.addDiagonal(1));
    inverse.setAdjointProduct(root.inverse, root.inverse);
    for (int i = 0; i < users; i++) {
      double gain = cancels ? root.pivot(i) : 1 / inverse.re[i][i];
      nats[i] = definite ? Math.max(0, Logarithm.of(gain)) : Double.NaN;
    }
    return 0;
  }

  @Override
  public void pullBack(double unused) {
    Matrix filter = cancels ? root.inverse : inverse;
    filtered.setProduct(filter, rows);
    for (int i = 0; i < users; i++) {
      filtered.scaleRow(i, 2 * natSlopes[i] / (cancels ? 1 : inverse.re[i][i]));
    }
    rowSlope.setAdjointProduct(filter, filtered);
    for (int i = 0; i < users; i++) {
      Node burst = bursts.get(senders[i]);
      burst.slope += burst.value > 0 ? Rows.innerRe(rowSlope, i, rows, i) / (2 * burst.value) : 0;
      Rows.copy(rowSlope, i, Math.sqrt(burst.value), hSlope, senders[i]);
    }
  }

  @Override
  public void connect(Matrix channels, Matrix slope) {
    h = channels;
    hSlope = slope;
  }

  @Override
  public void choose(Choice chosen) {
    choice = chosen;
    Arrays.setAll(senders, i -> cancels ? chosen.order().get(users - 1 - i) : i);
  }

  @Override
  public void start(double watts, SplittableRandom random) {
    setPower(watts);
    if (time != null) {
      time.set(user -> choice.serves(user) ? 1 : 0);
    }
  }

  @Override
  public void setPower(double watts) {
    double budgets = levels.stream().mapToDouble(level -> level.budget).sum();
    levels.forEach(
        level ->
            level.set(watts * (Double.isFinite(budgets) ? level.budget / budgets : 1.0 / users)));
  }

  @Override
  public void read(Design design) {
    double[] watts = design.userPowersWatts();
    for (int user = 0; user < users; user++) {
      levels.get(user).set(Math.max(watts[user], 1e-9 * design.powerWatts()));
    }
    if (time != null) {
      time.set(user -> design.timeShares()[user]);
    }
  }

  @Override
  public Design write() {
    ZMatrixRMaj none = new ZMatrixRMaj(0, 0);
    return Design.timeSwitched(none, none, time == null ? new double[0] : time.of(1))
        .withUserPowers(powers.stream().mapToDouble(sent -> sent.value).toArray())
        .withDecodingOrder(choice.order().stream().mapToInt(user -> user).toArray());
  }

  /** 1 if the user sends at all, and otherwise 0. */
  private final class Switch implements Step {
    private final int user;

    Switch(int user) {
      this.user = user;
    }

    @Override
    public double value() {
      return choice.serves(user) ? 1 : 0;
    }

    @Override
    public void pullBack(double slope) {}

    @Override
    public double size(double value) {
      return 0;
    }
  }

  /** In bit/s/Hz of the user's share. */
  private final class Rate implements Step {
    private final int user;
    private int row;

    Rate(int user) {
      this.user = user;
    }

    @Override
    public double value() {
      row = cancels ? users - 1 - choice.order().indexOf(user) : user;
      return Decoding.BITS_PER_NAT * nats[row];
    }

    @Override
    public void pullBack(double slope) {
      natSlopes[row] = Decoding.BITS_PER_NAT * slope;
    }
  }
}
