package org.lodeline.readers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lodeline.survey.Channels;

/** What a column measures, which decides its stored unit and the units that convert to it. */
enum Quantity {
  LENGTH(
      Channels.METRES,
      Map.of(
          "m", 1.0, "metres", 1.0, "meters", 1.0, "cm", 0.01, "mm", 0.001, "km", 1000.0, "ft",
          0.3048, "feet", 0.3048)),
  FIELD(
      Channels.NANOTESLA,
      Map.of(
          "nt", 1.0, "gamma", 1.0, "gammas", 1.0, "pt", 0.001, "ut", 1000.0, "µt", 1000.0, "μt",
          1000.0)),
  ANGLE(
      Channels.DEGREES,
      Map.of("deg", 1.0, "degrees", 1.0, "°", 1.0, "dd", 1.0, "rad", 180 / Math.PI)),
  GRAVITY("mGal", Map.of("mgal", 1.0, "ugal", 0.001)),
  /** Kept as it is written, with whatever unit the header gives. */
  OTHER("", Map.of());

  private final String unit;
  private final Map<String, Double> factors;

  Quantity(String unit, Map<String, Double> factors) {
    this.unit = unit;
    this.factors = factors;
  }

  String unit() {
    return unit;
  }

  /**
   * Returns what one of the written unit is in the stored unit, if it is a unit of this quantity.
   */
  Optional<Double> factor(String written) {
    return Optional.ofNullable(factors.get(written.strip().toLowerCase(Locale.ROOT)));
  }

  static boolean isUnit(String word) {
    return Arrays.stream(values()).anyMatch(quantity -> quantity.factor(word).isPresent());
  }
}
