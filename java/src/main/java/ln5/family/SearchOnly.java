package ln5.family;

import java.util.function.Consumer;
import ln5.sample.Ranks;

/** For the entries of the CumFreq sheet whose parameters are all optimised. */
public enum SearchOnly implements Regression {
  INSTANCE;

  @Override
  public boolean sets(int index) {
    return false;
  }

  @Override
  public Consumer<double[]> on(Ranks ranks, double[] fixed) {
    return p -> {};
  }
}
