package dev.sortie.internal.plugin;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.study.PluginPlanner;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One plug-in jar's own classes. It looks in that jar first, then in the libraries, and last in
 * sortie, so two builds of a planner never mix and a plug-in may bring other versions of sortie's
 * libraries.
 */
final class JarLoader extends URLClassLoader {
  private static final ClassLoader SORTIE = JarLoader.class.getClassLoader();

  static {
    registerAsParallelCapable();
  }

  private JarLoader(List<PluginFile> path) {
    super(path.stream().map(JarLoader::url).toArray(URL[]::new), SORTIE);
  }

  /** The planners that one of some jars offers. */
  static List<PluginPlanner<?, ?>> planners(List<PluginFile> jars, int index) {
    PluginFile jar = jars.get(index);
    JarLoader loader = new JarLoader(searchPath(jars, jar));
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return jar.providerClasses().stream()
          .flatMap(name -> loader.planner(name, jar, index).stream())
          .toList();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private Optional<PluginPlanner<?, ?>> planner(String className, PluginFile jar, int index) {
    try {
      Class<?> type = loadClass(className);
      if (type.getClassLoader() == SORTIE) {
        // A jar that bundles sortie-core names the built-in planners too.
        return Optional.empty();
      }
      var provider = (PlannerProvider<?, ?>) type.getConstructor().newInstance();
      String name = Objects.requireNonNull(provider.name(), "its name is null");
      return Optional.of(new PluginPlanner<>(jar.qualify(name), provider, index));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new InputException(jar.file(), "cannot load a planner, " + className + ": " + cause);
    }
  }

  /** The jar, those with its label, and then those with none; libraries before other plug-ins. */
  static List<PluginFile> searchPath(List<PluginFile> jars, PluginFile own) {
    return jars.stream()
        .filter(jar -> jar.label().isEmpty() || jar.label().equals(own.label()))
        .sorted(
            Comparator.<PluginFile, Boolean>comparing(jar -> !jar.equals(own))
                .thenComparing(jar -> !jar.label().equals(own.label()))
                .thenComparing(jar -> !jar.providerClasses().isEmpty()))
        .toList();
  }

  private static URL url(PluginFile jar) {
    try {
      return Path.of(jar.file()).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String entry = name.replace('.', '/') + ".class";
      // The API and the JDK must be the same classes on both sides.
      ClassLoader shared = name.startsWith("dev.sortie.") ? SORTIE : getPlatformClassLoader();
      return findResource(entry) == null || shared.getResource(entry) != null
          ? SORTIE.loadClass(name)
          : findClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : SORTIE.getResource(name);
  }
}
