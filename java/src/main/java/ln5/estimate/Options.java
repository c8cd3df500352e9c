package ln5.estimate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import ln5.math.Refusal;

/** Named numeric options, read from text such as {@code "trim=0.1,0.1; fixed.b=0.8"}. */
public final class Options {
  private final Map<String, double[]> values = new LinkedHashMap<>();

  /** Reads options; the empty string has none. */
  public Options(String text) {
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
        throw new Refusal("Cannot read the option '" + entry + "'. Write name=number,number.");
      }
      values.put(entry.substring(0, Math.max(equals, 0)).strip(), numbers);
    }
  }

  public Set<String> names() {
    return values.keySet();
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns the numbers of an option; none if it is absent. */
  public double[] all(String name) {
    return values.getOrDefault(name, new double[0]);
  }

  /** Returns the one number of an option, or a default if it is absent. */
  public double one(String name, double otherwise) {
    if (has(name) && (all(name).length != 1 || Double.isNaN(all(name)[0]))) {
      throw new Refusal("'" + name + "' must be one number.");
    }
    return has(name) ? all(name)[0] : otherwise;
  }
}
