package bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import ln5.api.Distributions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a value of the density, CDF and quantile at b = 0.8, on one thread and each path. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  private static final int N = 16_384;
  private static final double[] PARAMETERS = {1, 0.8, 0, 1, 0};

  @Param({"ln5", "mln5"})
  public String family;

  @Param({"d", "p", "q"})
  public String function;

  @Param({"scalar", "vector"})
  public String path;

  private double[] input;
  private int what;

  /** Draws the input. */
  @Setup
  public void draw() {
    double[] p = new SplittableRandom(1).doubles(N).toArray();
    double[] x = Distributions.evaluate(family, Distributions.QUANTILE, p, PARAMETERS, 1);
    input = "q".equals(function) ? p : x;
    what = "dpq".indexOf(function) + ("vector".equals(path) ? Distributions.VECTOR : 0);
  }

  /** Evaluates the whole input. */
  @Benchmark
  @OperationsPerInvocation(N)
  public double[] evaluate() {
    return Distributions.evaluate(family, what, input, PARAMETERS, 1);
  }
}
