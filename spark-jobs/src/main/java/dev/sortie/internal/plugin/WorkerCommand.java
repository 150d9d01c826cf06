package dev.sortie.internal.plugin;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The command line of a worker. All get the same, but for the heap, so that times compare. */
public final class WorkerCommand {
  /** Heap for the world and the route check, on top of a plug-in's memory limit. */
  private static final int BASE_HEAP_MB = 256;

  /** A planner pays for touching fresh memory, so this is kept small enough to be reused. */
  private static final int YOUNG_MB = 64;

  /** A larger heap would end by the kernel's hand, and not as a memory_limit row. */
  public static final double MACHINE_SHARE = 0.6;

  /** A built-in search's arrays grow by copying, so it may need this many times its limit. */
  public static final int BUILT_IN_GROWTH = 2;

  /** The flags of an executor that bear on compiled code, and so are meant for the planners. */
  private static final Pattern INHERITED =
      Pattern.compile(
          "-XX:[+-]?(Tiered\\w+|MaxVectorSize|UseAVX|UseSVE|UseSuperWord)(=.*)?"
              + "|-Xint|-Djava\\.(io\\.tmpdir|library\\.path)=.*");

  private WorkerCommand() {}

  /**
   * For the built-in planners. They may also have as much as the executor, since large worlds count
   * towards no limit.
   */
  public static List<String> builtIn(double memoryMb, long filesMb) {
    long wantedMb =
        Math.min(
            baseHeapMb(filesMb) + BUILT_IN_GROWTH * (long) memoryMb,
            (long) (MACHINE_SHARE * machineMb()));
    return command(Math.max(wantedMb, Runtime.getRuntime().maxMemory() >> 20), List.of());
  }

  /** The memory of this machine, or of the container that this JVM can see. */
  public static double machineMb() {
    return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
            .getTotalMemorySize()
        / 1048576.0;
  }

  private static long baseHeapMb(long filesMb) {
    return BASE_HEAP_MB + YOUNG_MB + 4 * filesMb;
  }

  /** For a plug-in, with a limit on its memory and the size of the study's data files. */
  public static List<String> plugin(double memoryMb, long filesMb) {
    long heapMb = baseHeapMb(filesMb) + (long) memoryMb;
    return command(heapMb, List.of("-XX:+ExitOnOutOfMemoryError"));
  }

  private static List<String> command(long heapMb, List<String> more) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    long youngMb = Math.min(YOUNG_MB, heapMb / 4);
    command.addAll(List.of("-Xmx" + heapMb + "m", "-Xmn" + youngMb + "m", "-XX:+UseSerialGC"));
    // The usual first size is a share of the machine, which every core's workers would each fill.
    command.add("-Xms" + Math.min(heapMb, BASE_HEAP_MB + YOUNG_MB) + "m");
    command.addAll(List.of("-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData", "-Xlog:disable"));
    // A compiler thread that ended would take its clock with it.
    command.addAll(List.of("-XX:-UseDynamicNumberOfCompilerThreads", JvmThreads.ACCESS));
    // The JDK's maker of lambdas is hot only at the start, and dear to compile.
    command.addAll(
        List.of(
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=exclude,jdk.internal.org.objectweb.asm.Frame::execute"));
    command.addAll(more);
    if (hasVectorModule()) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(INHERITED.asMatchPredicate())
        .forEach(command::add);
    Arrays.stream(System.getenv().getOrDefault("SORTIE_WORKER_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(List.of("-cp", ownClassPath(), WorkerMain.class.getName()));
    return command;
  }

  private static boolean hasVectorModule() {
    try {
      Class.forName("jdk.incubator.vector.Vector", false, WorkerCommand.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** sortie's jar, or the whole class path when it runs from unpacked classes. */
  public static String ownClassPath() {
    try {
      Path own =
          Path.of(WorkerMain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isRegularFile(own) ? own.toString() : System.getProperty("java.class.path");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
