package dev.starris.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Who sends what to whom. Arrays have an entry for each receiver, those on the T side first.
 * Immutable.
 */
public final class Signals {
  /** The most antennas of one receiver. */
  public static final int MAX_USER_ANTENNAS = 16;

  private final Traffic traffic;
  private final double[] noiseWatts;
  private Access access = Access.SDMA;
  private Beams beams = Beams.OPTIMISED;
  private List<Role> roles;
  private int[] users;
  private int userAntennas = 1;
  private boolean uplink;

  private Signals(Traffic traffic, double[] noiseWatts) {
    this.traffic = traffic;
    this.noiseWatts = noiseWatts;
    roles = Collections.nCopies(noiseWatts.length, Role.USER);
    users = IntStream.range(0, noiseWatts.length).toArray();
  }

  /** The downlink under SDMA, to users with one antenna and these noise powers. */
  public static Signals of(Traffic traffic, double... noiseWatts) {
    Require.that(noiseWatts.length > 0, "give a noise power for each user, and at least one");
    for (double noise : noiseWatts) {
      Require.that(
          noise > 0 && Double.isFinite(noise),
          "a noise power must be a positive number of watts",
          noise);
    }
    return new Signals(traffic, noiseWatts.clone());
  }

  /** Any access but SDMA needs unicast. */
  public Signals withAccess(Access chosen) {
    Require.that(
        chosen == Access.SDMA || traffic == Traffic.UNICAST,
        chosen + " separates several streams, but multicast has only one: use unicast or SDMA");
    return with(copy -> copy.access = chosen);
  }

  public Signals withBeams(Beams chosen) {
    return with(copy -> copy.beams = chosen);
  }

  public Signals withRoles(List<Role> chosen) {
    Require.that(
        chosen.size() == receivers(),
        "give a role to each of the " + receivers() + " receivers, not to " + chosen.size());
    Require.that(chosen.contains(Role.USER), "no receiver has the role user: give it to one");
    return with(
        copy -> {
          copy.roles = List.copyOf(chosen);
          copy.users = copy.receivers(Role.USER);
        });
  }

  /** Each receiver has so many antennas, which are consecutive rows of the {@link Channel}. */
  public Signals withUserAntennas(int count) {
    Require.that(
        count >= 1 && count <= MAX_USER_ANTENNAS,
        "a user has from 1 to " + MAX_USER_ANTENNAS + " antennas, not " + count);
    return with(copy -> copy.userAntennas = count);
  }

  /** The users send over the same channels, and the noise is that of the base station. */
  public Signals withUplink() {
    return with(copy -> copy.uplink = true);
  }

  public Traffic traffic() {
    return traffic;
  }

  public Access access() {
    return access;
  }

  public Beams beams() {
    return beams;
  }

  public int userAntennas() {
    return userAntennas;
  }

  public boolean uplink() {
    return uplink;
  }

  /** Of all roles. */
  public int receivers() {
    return noiseWatts.length;
  }

  /** The numbers of the receivers with this role. */
  public int[] receivers(Role role) {
    return IntStream.range(0, receivers()).filter(r -> roles.get(r) == role).toArray();
  }

  public Role role(int receiver) {
    return roles.get(receiver);
  }

  /** The receivers that get a stream. */
  public int users() {
    return users.length;
  }

  /** A user's number among all receivers. */
  public int receiverOf(int user) {
    return users[user];
  }

  public double noiseWatts(int receiver) {
    return noiseWatts[receiver];
  }

  /** The consecutive beams that carry one user's stream from so many antennas. */
  public int beamsPerStream(int antennas) {
    return Math.min(userAntennas, antennas);
  }

  /** The rows of {@link Design#beamformers} under this scheme, from so many antennas. */
  public int beamCount(Scheme scheme, int antennas) {
    boolean inTurn = scheme == Scheme.TS;
    int streams = inTurn || traffic == Traffic.UNICAST ? users() : 1;
    int common = !inTurn && access == Access.RSMA ? 1 : 0;
    return uplink ? 0 : streams * beamsPerStream(antennas) + common;
  }

  /** Refuses the parts that do not combine. */
  void requireMeaningful() {
    if (uplink) {
      Require.that(
          traffic == Traffic.UNICAST, "in the uplink each user has its own stream: use unicast");
      Require.that(
          access != Access.RSMA,
          "RSMA's common stream needs one sender, but the uplink has several: use NOMA, which reaches the same sum rate");
      Require.that(
          users() == receivers(),
          "the channel has no links from the users to eavesdroppers or harvesters: in the uplink give every receiver the role user");
      Require.that(
          userAntennas == 1,
          "in the uplink a design gives each user a power but no beam: use users with one antenna");
      Require.that(
          Arrays.stream(noiseWatts).distinct().count() == 1,
          "in the uplink the noise is that of the base station: give one noise power for all");
    }
    Require.that(
        beams == Beams.OPTIMISED || (traffic == Traffic.UNICAST && !uplink && userAntennas == 1),
        "zero-forcing and matched beams are defined for unicast in the downlink to users with one antenna: use optimised beams");
  }

  private Signals with(Consumer<Signals> change) {
    Signals copy = new Signals(traffic, noiseWatts);
    copy.access = access;
    copy.beams = beams;
    copy.roles = roles;
    copy.users = users;
    copy.userAntennas = userAntennas;
    copy.uplink = uplink;
    change.accept(copy);
    return copy;
  }
}
