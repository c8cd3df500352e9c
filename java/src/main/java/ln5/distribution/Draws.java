package ln5.distribution;

import java.util.Arrays;
import ln5.math.Normal;
import ln5.math.Probability;

/** One sorted sample of uniforms, to be turned into the values of many members in turn. */
public final class Draws {
  private final double[] uniforms;
  private double[] normals = new double[0];
  private double[] scores = new double[0];
  private Link link;

  /** Takes over the array. */
  public Draws(double[] uniforms) {
    Arrays.sort(uniforms);
    this.uniforms = uniforms;
  }

  /** Writes the member's quantiles. Those of the gamma families are good to about three digits. */
  public void values(Distribution member, double[] out) {
    if (!member.link().equals(link)) {
      link = member.link();
      scores = scoresOf(link);
    }
    member.values(scores, out);
  }

  private double[] scoresOf(Link own) {
    double[] found = new double[uniforms.length];
    Link upright = own instanceof MirroredLink ? own.mirrored() : own;
    if (upright instanceof LogGammaLink gamma && GammaScores.covers(gamma)) {
      normals =
          normals.length > 0 ? normals : Arrays.stream(uniforms).map(Normal::quantile).toArray();
      GammaScores.write(gamma, own instanceof MirroredLink ? -1 : 1, normals, found);
    } else {
      Arrays.setAll(found, i -> own.quantile(Probability.of(uniforms[i])));
    }
    return found;
  }
}
