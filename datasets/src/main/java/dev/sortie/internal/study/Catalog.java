package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The domains, and the planners that a study can name. */
public final class Catalog {
  private static final String DEFAULT_DOMAIN = "flight";

  private final List<Domain<?, ?>> domains = new ArrayList<>();
  private final List<PlannerProvider<?, ?>> planners = new ArrayList<>();

  private boolean standsIn;

  private Catalog() {}

  /** For a study that was checked earlier: a planner that is not built in gets a stand-in. */
  public static Catalog withoutPlugins() {
    Catalog catalog = builtIn();
    catalog.standsIn = true;
    return catalog;
  }

  /** sortie's own domains and planners. */
  public static Catalog builtIn() {
    ClassLoader loader = Catalog.class.getClassLoader();
    Catalog catalog = new Catalog();
    ServiceLoader.load(Domain.class, loader).forEach(catalog.domains::add);
    catalog.domains.sort(Comparator.comparing(domain -> !domain.name().equals(DEFAULT_DOMAIN)));
    ServiceLoader.load(PlannerProvider.class, loader).forEach(catalog.planners::add);
    return catalog;
  }

  /** Adds a user's planner, unless another of its domain has its name. That one is returned. */
  public Optional<PlannerProvider<?, ?>> add(PluginPlanner<?, ?> planner) {
    for (PlannerProvider<?, ?> other : planners) {
      if (other.problemType() == planner.problemType()
          && other.name().equalsIgnoreCase(planner.name())) {
        return Optional.of(other);
      }
    }
    planners.add(planner);
    return Optional.empty();
  }

  /** Every domain, the default first. */
  public List<Domain<?, ?>> domains() {
    return List.copyOf(domains);
  }

  /** The planners of one domain. */
  public List<PlannerProvider<?, ?>> planners(Domain<?, ?> domain) {
    return planners.stream().filter(p -> p.problemType() == domain.problemType()).toList();
  }

  /** The domain that a study or case file names. */
  Domain<?, ?> domain(Settings file) {
    List<String> names = domains.stream().map(Domain::name).toList();
    return domains.get(names.indexOf(file.choice("domain", names)));
  }

  PlannerProvider<?, ?> planner(Domain<?, ?> domain, String name, String place) {
    List<PlannerProvider<?, ?>> offered = planners(domain);
    for (PlannerProvider<?, ?> planner : offered) {
      if (planner.name().equalsIgnoreCase(name)) {
        return planner;
      }
    }
    if (standsIn) {
      return new AbsentPlanner(name);
    }
    for (Domain<?, ?> other : domains) {
      if (planners(other).stream().anyMatch(planner -> planner.name().equalsIgnoreCase(name))) {
        throw new InputException(
            place,
            "%s is a %s planner, and the domain is %s; set domain, or choose another planner"
                .formatted(Text.show(name), other.name(), domain.name()));
      }
    }
    List<String> names = offered.stream().map(PlannerProvider::name).toList();
    List<String> labelled = names.stream().filter(other -> other.endsWith("/" + name)).toList();
    String hint =
        labelled.isEmpty()
            ? Text.suggest(name, names) + " (your own needs --plugin)"
            : "; its plug-in has a label, so write " + String.join(" or ", labelled);
    throw new InputException(place, "unknown planner " + Text.show(name) + hint);
  }
}
