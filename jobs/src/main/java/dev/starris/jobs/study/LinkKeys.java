package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Numbers.ratio;
import static dev.starris.jobs.study.value.Numbers.real;

import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.UrbanLaw;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.jobs.study.value.Words;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How one kind of link attenuates and fades: by a 3GPP law, or by a gain at 1 m and an exponent.
 */
record LinkKeys(
    Key<Optional<UrbanLaw>> law, Key<Double> gain, Key<Double> exponent, Key<Double> rician) {
  private static final ValueType<Optional<UrbanLaw>> LAW =
      Words.oneOf(
          Stream.concat(
                  Stream.of(Optional.<UrbanLaw>empty()),
                  Stream.of(UrbanLaw.values()).map(Optional::of))
              .toList(),
          choice -> choice.map(urban -> Words.name(urban).replace('_', '-')).orElse("exponent"));
  private static final ValueType<Double> GAIN =
      decibels(-200, 0).or("shared", Double.NEGATIVE_INFINITY, null);
  private static final ValueType<Double> EXPONENT = real(0, 10);
  private static final ValueType<Double> RICIAN =
      decibels(-100, 100)
          .or("rayleigh", Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY)
          .or("line-of-sight", Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The keys of a hop through the surface, such as "to-users". */
  static LinkKeys ofHop(String hop) {
    String column = hop.replace('-', '_');
    return applying(
        RunKeys::generated,
        Key.axis("path-loss.law." + hop, "law_" + column, LAW, "exponent"),
        Key.axis("reference-gain." + hop, "reference_gain_" + column + "_db", GAIN, "shared"),
        Key.axis("path-loss.exponent." + hop, "exponent_" + column, EXPONENT, "2.2"),
        Key.axis("rician-factor." + hop, "rician_" + column + "_db", RICIAN, "3 dB"));
  }

  static LinkKeys ofDirectLinks(Predicate<Values> enabled) {
    return applying(
        enabled,
        Key.axis("direct-links.law", "direct_law", LAW, "exponent"),
        Key.axis("direct-links.reference-gain", "direct_reference_gain_db", GAIN, "shared"),
        Key.axis("direct-links.exponent", "direct_exponent", EXPONENT, "3.5"),
        Key.axis("direct-links.rician-factor", "direct_rician_db", RICIAN, "rayleigh"));
  }

  private static LinkKeys applying(
      Predicate<Values> exists,
      Key<Optional<UrbanLaw>> law,
      Key<Double> gain,
      Key<Double> exponent,
      Key<Double> rician) {
    Key<Optional<UrbanLaw>> chosen = law.when(exists);
    Predicate<Values> byExponent = exists.and(values -> values.isDefault(chosen));
    return new LinkKeys(
        chosen, gain.when(byExponent), exponent.when(byExponent), rician.when(exists));
  }

  boolean isUrban(Values point) {
    return law.appliesTo(point) && !point.isDefault(law);
  }

  boolean mayShareGain(Values point) {
    return point.all(law).containsAll(law.defaults())
        && point.all(gain).containsAll(gain.defaults());
  }

  Link link(Values point, double sharedGainDb, double extraLossDb) {
    double factor = ratio(point.get(rician));
    if (isUrban(point)) {
      return new Link(ratio(-extraLossDb), 0, factor, point.get(law));
    }
    double gainDb = point.isDefault(gain) ? sharedGainDb : point.get(gain);
    return new Link(ratio(gainDb - extraLossDb), point.get(exponent), factor);
  }
}
