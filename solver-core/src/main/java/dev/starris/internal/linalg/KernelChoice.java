package dev.starris.internal.linalg;

/**
 * Chooses, once for the JVM, which implementation runs the inner loops: that on the Vector API
 * where Java was started with it, and otherwise plain loops.
 */
public final class KernelChoice {
  private KernelChoice() {}

  /** The name of the kernels in use, for benchmarks to report. */
  public static String inUse() {
    return Kernels.BEST.getClass().getSimpleName();
  }

  static Kernels best() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new PlainKernels();
    }
    try {
      // By name, since this class must load where the incubator module is absent.
      return Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
          .asSubclass(Kernels.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError narrowVectorsOrChangedApi) {
      return new PlainKernels();
    }
  }
}
