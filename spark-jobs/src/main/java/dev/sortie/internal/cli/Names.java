package dev.sortie.internal.cli;

import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.study.Bundled;
import dev.sortie.internal.study.Catalog;
import java.util.Iterator;

/** What the shell offers for an argument. */
final class Names {
  private Names() {}

  static final class Studies implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Bundled.STUDIES.names().iterator();
    }
  }

  static final class Cases implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Bundled.CASES.names().iterator();
    }
  }

  static final class Planners implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      Catalog catalog = Catalog.builtIn();
      return catalog.domains().stream()
          .flatMap(domain -> catalog.planners(domain).stream())
          .map(PlannerProvider::name)
          .iterator();
    }
  }
}
