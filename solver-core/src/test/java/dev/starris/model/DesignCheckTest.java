package dev.starris.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

/** Two elements, one antenna and unit links: each user receives the sum of its coefficients. */
class DesignCheckTest {
  private static final double HALF = Math.sqrt(0.5);
  private static final Channel CHANNEL =
      Channel.of(
          new ZMatrixRMaj(2, 1, true, 1, 0, 1, 0),
          new ZMatrixRMaj(1, 2, true, 1, 0, 1, 0),
          new ZMatrixRMaj(1, 2, true, 0, 1, 0, 1));
  private static final Demand MULTICAST = Demand.uniform(Traffic.MULTICAST, 2, 2, 1);
  private static final ZMatrixRMaj EVEN =
      new ZMatrixRMaj(2, 2, true, HALF, 0, HALF, 0, HALF, 0, HALF, 0);

  private static Design design(ZMatrixRMaj coefficients, double beam) {
    return Design.simultaneous(coefficients, new ZMatrixRMaj(1, 1, true, beam, 0));
  }

  private static String fault(Surface surface, Design design) {
    return DesignCheck.fault(CHANNEL, MULTICAST, surface, design).orElse("none");
  }

  @Test
  void theRateMustBeReached() {
    assertThat(fault(Surface.of(Scheme.ES), design(EVEN, 1))).isEqualTo("none");
    assertThat(fault(Surface.of(Scheme.ES), design(EVEN, 0.99999))).contains("does not reach");
    assertThat(fault(Surface.of(Scheme.ES), design(EVEN, Double.NaN))).contains("not finite");
  }

  @Test
  void interferenceCounts() {
    Design both = Design.simultaneous(EVEN, new ZMatrixRMaj(2, 1, true, 1, 0, 0, 1));
    assertThat(
            DesignCheck.fault(
                CHANNEL,
                Demand.uniform(Traffic.UNICAST, 2, 2.0 / 3, 1),
                Surface.of(Scheme.ES),
                both))
        .isEmpty();
    assertThat(
            DesignCheck.fault(
                CHANNEL, Demand.uniform(Traffic.UNICAST, 2, 0.67, 1), Surface.of(Scheme.ES), both))
        .isPresent();
  }

  @Test
  void eachSurfaceRuleIsEnforced() {
    ZMatrixRMaj uneven = new ZMatrixRMaj(2, 2, true, 0.6, 0, 0.8, 0, 0, 0.8, 0, 0.6);
    ZMatrixRMaj swapped = new ZMatrixRMaj(2, 2, true, 0, 0, 1, 0, 1, 0, 0, 0);
    assertThat(fault(Surface.of(Scheme.ES).withEfficiency(0.9), design(EVEN, 9)))
        .contains("energy conservation");
    assertThat(fault(Surface.of(Scheme.MS), design(EVEN, 9))).contains("binary");
    assertThat(fault(Surface.of(Scheme.MS), design(swapped, 9))).isEqualTo("none");
    assertThat(fault(Surface.of(Scheme.CONVENTIONAL), design(swapped, 9))).contains("halves");
    assertThat(fault(Surface.of(Scheme.UES), design(uneven, 9))).contains("uniform");
    assertThat(fault(Surface.of(Scheme.ES).withPhases(Phases.COUPLED), design(EVEN, 9)))
        .contains("coupled");
    assertThat(
            fault(
                Surface.of(Scheme.ES).withPhases(Phases.COUPLED).withPhaseBits(2),
                design(uneven, 9)))
        .isEqualTo("none");
    assertThat(fault(Surface.of(Scheme.ES).withPhaseBits(1), design(uneven, 9)))
        .contains("quantised");
  }

  @Test
  void timeSwitchingNeedsTheRateWithinItsShare() {
    ZMatrixRMaj full = new ZMatrixRMaj(2, 2, true, 1, 0, 1, 0, 1, 0, 1, 0);
    // Half the time at an SNR of 8 gives the rate of an SINR of 2.
    ZMatrixRMaj beams = new ZMatrixRMaj(2, 1, true, 1, 0, 1, 0);
    assertThat(
            fault(Surface.of(Scheme.TS), Design.timeSwitched(full, beams, new double[] {0.5, 0.5})))
        .isEqualTo("none");
    assertThat(
            fault(
                Surface.of(Scheme.TS), Design.timeSwitched(full, beams, new double[] {0.51, 0.49})))
        .contains("user 1");
    assertThat(
            fault(Surface.of(Scheme.TS), Design.timeSwitched(full, beams, new double[] {0.6, 0.6})))
        .contains("time shares");
    assertThat(fault(Surface.of(Scheme.TS), design(full, 1))).contains("sizes");
  }
}
