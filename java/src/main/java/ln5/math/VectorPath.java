package ln5.math;

/** Finds the vector kernels, or the reason why this JVM cannot run them. */
public final class VectorPath {
  private static final String NO_MODULE = "the module jdk.incubator.vector is not loaded";
  private static Kernels kernels;
  private static String obstacle = "";

  private VectorPath() {}

  /** Returns the vector kernels if they load, otherwise the scalar ones. Decided once. */
  public static synchronized Kernels best() {
    if (kernels == null) {
      kernels = load();
    }
    return kernels;
  }

  /** Returns why the vector path is off, or an empty string if it is on. */
  public static synchronized String obstacle() {
    best();
    return obstacle;
  }

  public static boolean lacksModule() {
    return NO_MODULE.equals(obstacle());
  }

  private static Kernels load() {
    String processor = System.getProperty("os.arch");
    if (!"amd64".equals(processor)) {
      // Elsewhere the JVM may lack compiled vector exp and log, and its stand-ins are very slow.
      obstacle = "it is used only on x86-64 Linux and Windows, not on " + processor;
      return Kernels.SCALAR;
    }
    try {
      Class<?> type = Class.forName("ln5.math.VectorKernels");
      return (Kernels) type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      obstacle =
          e.getCause() instanceof UnsupportedOperationException cause
              ? cause.getMessage()
              : NO_MODULE;
      return Kernels.SCALAR;
    }
  }
}
