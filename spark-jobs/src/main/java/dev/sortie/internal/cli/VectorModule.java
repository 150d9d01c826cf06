package dev.sortie.internal.cli;

/**
 * Turns the Vector API on in a JVM that the launcher started. The usual flag, --add-modules, prints
 * a warning before every command's output that nothing can silence, and slows a single plan, which
 * ends before vector code is compiled.
 */
final class VectorModule {
  private VectorModule() {}

  /** Whether the module was loaded. Where it was not, planners take their scalar path. */
  static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
