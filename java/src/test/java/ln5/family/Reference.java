package ln5.family;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ln5.distribution.Distribution;

/** A row of the tables that mpmath computed; reference/README.md describes them. */
record Reference(
    String family,
    double[] parameters,
    double x,
    double logDensity,
    double logLower,
    double logUpper) {
  static List<Reference> all() {
    List<Reference> rows = new ArrayList<>();
    for (String[] cells : read("/dpq.csv")) {
      boolean beta = cells[4].isEmpty();
      rows.add(
          of(
              cells,
              String.join(" ", Arrays.copyOfRange(cells, 1, beta ? 4 : 6)) + (beta ? " 0" : "")));
    }
    for (String[] cells : read("/families.csv")) {
      rows.add(of(cells, cells[1]));
    }
    return rows;
  }

  Distribution member() {
    return Families.named(family).of(parameters);
  }

  String memberName() {
    return family + Arrays.toString(parameters);
  }

  private static Reference of(String[] cells, String parameters) {
    double[] last =
        Arrays.stream(cells).skip(cells.length - 4L).mapToDouble(Double::parseDouble).toArray();
    double[] numbers =
        Arrays.stream(parameters.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Reference(cells[0], numbers, last[0], last[1], last[2], last[3]);
  }

  private static List<String[]> read(String name) {
    try (InputStream stream = Reference.class.getResourceAsStream(name)) {
      String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      return text.lines().skip(1).map(line -> line.split(",", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
