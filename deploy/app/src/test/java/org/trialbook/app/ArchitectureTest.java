package org.trialbook.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holdings;
import org.trialbook.store.run.Configurations;
import org.trialbook.store.run.RunInserts;

class ArchitectureTest {
  /** Each layer of the service uses only those before it. */
  private static final List<List<String>> SERVICE_LAYERS =
      List.of(
          List.of("timing"),
          List.of("access", "catalog", "published"),
          List.of("scheduling", "run"),
          List.of("campaign"),
          List.of("intake"),
          List.of("comparison", "history", "export", "report"),
          List.of("account"),
          List.of("http"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("quarkus-app"))
          .importPackages("org.trialbook");

  @ParameterizedTest
  @ValueSource(strings = {"api", "store", "service", "cli", "app"})
  void noPackagesFormACycle(String module) {
    slices()
        .assignedFrom(packagesOf("org.trialbook." + module))
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void eachLayerOfTheServiceUsesOnlyThoseBeforeIt() {
    for (int layer = 0; layer < SERVICE_LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(servicePackages(layer, layer + 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(servicePackages(layer + 1, SERVICE_LAYERS.size()))
          .check(PRODUCT);
    }
  }

  @Test
  void everyPackageOfTheServiceIsInALayer() {
    classes()
        .that()
        .resideInAPackage("org.trialbook.service.*..")
        .should()
        .resideInAnyPackage(servicePackages(0, SERVICE_LAYERS.size()))
        .check(PRODUCT);
  }

  @Test
  void onlyTheLayerHttpKnowsOfRest() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.trialbook.service.http..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jakarta.ws.rs..")
        .check(PRODUCT);
  }

  @Test
  void runsAreInsertedOnlyByWhatHoldsThem() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.trialbook.store.run", "org.trialbook.store.holding")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(RunInserts.class, Configurations.class)
        .check(PRODUCT);
  }

  @Test
  void pagesAndCommandsHoldNoQueries() {
    noClasses()
        .that()
        .resideInAnyPackage("org.trialbook.web..", "org.trialbook.cli..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Sql.class, Holdings.class)
        .check(PRODUCT);
  }

  private static String[] servicePackages(int firstLayer, int endLayer) {
    return SERVICE_LAYERS.subList(firstLayer, endLayer).stream()
        .flatMap(List::stream)
        .map(name -> "org.trialbook.service." + name + "..")
        .toArray(String[]::new);
  }

  /** A slice for each package, the module's own included. */
  private static SliceAssignment packagesOf(String module) {
    return new SliceAssignment() {
      @Override
      public SliceIdentifier getIdentifierOf(JavaClass type) {
        return type.getName().startsWith(module + ".")
            ? SliceIdentifier.of(type.getPackageName())
            : SliceIdentifier.ignore();
      }

      @Override
      public String getDescription() {
        return "the packages of " + module;
      }
    };
  }
}
