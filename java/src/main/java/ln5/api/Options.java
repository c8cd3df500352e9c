package ln5.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import ln5.math.BadInput;

/** Named numeric options, read from text such as {@code "trim=0.1,0.1; fixed.b=0.8"}. */
final class Options {
  private final Map<String, double[]> values = new LinkedHashMap<>();

  /** Reads options; the empty string has none. */
  Options(String text) {
    for (String entry : text.split(";", -1)) {
      if (entry.isBlank()) {
        continue;
      }
      int equals = entry.indexOf('=');
      String[] parts = entry.substring(equals + 1).split(",", -1);
      double[] numbers = new double[parts[0].isBlank() ? 0 : parts.length];
      try {
        for (int i = 0; i < numbers.length; i++) {
          numbers[i] =
              Double.parseDouble(parts[i].replace("Infinity", "Inf").replace("Inf", "Infinity"));
        }
      } catch (NumberFormatException e) {
        throw new BadInput("Cannot read the option '" + entry + "'. Write name=number,number.");
      }
      values.put(entry.substring(0, Math.max(equals, 0)).strip(), numbers);
    }
  }

  Set<String> names() {
    return values.keySet();
  }

  /** Returns the numbers of an option; none if it is absent. */
  double[] all(String name) {
    return values.getOrDefault(name, new double[0]);
  }

  /** Returns the one number of an option. */
  double one(String name) {
    if (all(name).length != 1 || Double.isNaN(all(name)[0])) {
      throw new BadInput("'" + name + "' must be one number.");
    }
    return all(name)[0];
  }
}
