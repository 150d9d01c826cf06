package dev.sortie.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.sortie");

  private static final String[] JOBS = {
    "..cli..",
    "..pipeline..",
    "..results..",
    "..stats..",
    "..export..",
    "..plugin..",
    "..report..",
    "..claims..",
    "..steer.."
  };

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.sortie.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheJobsKnowSparkOrEachOther() {
    noClasses()
        .that()
        .resideOutsideOfPackages(JOBS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(JOBS)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..pipeline..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(CLASSES);
  }

  @Test
  void plannersAndChecksKnowNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.sortie.api", "dev.sortie.flight", "..internal.flight.*..", "..search..")
        .and()
        .resideOutsideOfPackages("..keys..", "..generate..", "..real..", "..columns..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.nio.file..", "..input..", "..formats..", "..study..", "..domain..")
        .check(CLASSES);
  }

  @Test
  void readersOfFormatsKnowNoDomain() {
    noClasses()
        .that()
        .resideInAnyPackage("..formats..", "..input..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..flight..", "..internal.multirotor..", "..study..", "..domain..")
        .check(CLASSES);
  }

  @Test
  void thePipelineKnowsNoDomain() {
    // Provenance records which kernel an executor has, and nothing more.
    noClasses()
        .that()
        .resideInAnyPackage(JOBS)
        .and()
        .doNotHaveSimpleName("Provenance")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..flight..", "..multirotor..")
        .check(CLASSES);
  }

  @Test
  void theRouteCheckSharesNoCodeWithThePlanners() {
    String[] planning = {"..grid..", "..kernel..", "..lattice..", "..search.."};
    noClasses()
        .that()
        .resideInAPackage("..check..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(planning)
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(planning)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..check..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "results, ''",
    "plugin, ''",
    "stats, results",
    "pipeline, results stats plugin",
    "claims, results stats",
    "report, results stats claims",
    "steer, results stats plugin pipeline report",
    "export, results"
  })
  void eachJobKnowsOnlyThoseBelowIt(String job, String known) {
    List<String> allowed =
        Stream.of((job + " " + known).split(" ")).map(it -> ".." + it + "..").toList();
    noClasses()
        .that()
        .resideInAPackage(".." + job + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(JOBS).filter(it -> !allowed.contains(it)).toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void studiesKnowNoDomain() {
    noClasses()
        .that()
        .resideInAnyPackage("..study..", "..domain..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..flight..", "..internal.multirotor..")
        .check(CLASSES);
  }

  @Test
  void statisticsAreFunctionsOfRows() {
    noClasses()
        .that()
        .resideInAPackage("..stats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "org.apache.hadoop..", "org.apache.parquet..")
        .check(CLASSES);
  }

  @Test
  void onlyRealLayersAndTheirReadersOpenFormats() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..formats..", "..real..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..formats.raster..", "..formats.wind..", "..formats.airspace..", "..formats.cloud..")
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    JavaClasses shown = CLASSES.that(resideOutsideOfPackage("..internal.."));
    for (JavaClass type : shown) {
      for (JavaCodeUnit unit : type.getCodeUnits()) {
        if (unit.getModifiers().contains(JavaModifier.PUBLIC)) {
          Stream.concat(unit.getRawParameterTypes().stream(), Stream.of(unit.getRawReturnType()))
              .forEach(
                  used -> assertFalse(used.getName().contains(".internal."), unit.getFullName()));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"flight", "multirotor"})
  void eachDomainHasTheSameFourPackages(String domain) throws IOException {
    try (Stream<Path> inside =
        Files.list(Path.of("../datasets/src/main/java/dev/sortie/internal", domain))) {
      assertEquals(
          List.of("columns", "generate", "keys", "real"),
          inside.filter(Files::isDirectory).map(path -> "" + path.getFileName()).sorted().toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "datasets", "spark-jobs"})
  void everyPackageSaysWhatItIsFor(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      assertEquals(
          List.of(),
          files
              .filter(Files::isRegularFile)
              .map(file -> file.resolveSibling("package-info.java"))
              .filter(Files::notExists)
              .distinct()
              .toList());
    }
  }

  @Test
  void nothingNamesWhatDiffersBetweenScalas() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("scala\\.(?!Tuple2$).*")
        .check(CLASSES);
  }
}
