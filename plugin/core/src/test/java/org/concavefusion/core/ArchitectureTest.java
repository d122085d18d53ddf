package org.concavefusion.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.concavefusion.core.";

  /**
   * Each package may use only those before it: table, design, path, model, then tables and pages.
   */
  private static final List<String> ORDER =
      List.of(
          "message",
          "job",
          "table",
          "settings",
          "design",
          "model",
          "linear",
          "family",
          "penalty",
          "admm",
          "path",
          "prediction",
          "engine",
          "form",
          "proposal",
          "selection",
          "estimation",
          "diagnosis",
          "effects",
          "rules",
          "screening",
          "method",
          "mixture",
          "paper",
          "search",
          "analysis",
          "storage",
          "results",
          "inference",
          "report",
          "simulation");

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.concavefusion.core");

  @Test
  void everyPackageHasItsPlace() {
    assertThat(CORE)
        .extracting(JavaClass::getPackageName)
        .isNotEmpty()
        .isSubsetOf(ORDER.stream().map(name -> ROOT + name).toList());
  }

  @Test
  void dataFlowsOneWay() {
    for (int index = 0; index < ORDER.size() - 1; index++) {
      String[] later =
          ORDER.subList(index + 1, ORDER.size()).stream()
              .map(name -> ROOT + name)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + ORDER.get(index))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CORE);
    }
  }

  @Test
  void theCoreKnowsNeitherKnimeNorCsv() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.concavefusion.core..",
            "java..",
            "org.ejml..",
            "org.apache.commons.rng..",
            "org.apache.commons.statistics..",
            "org.apache.commons.numbers..",
            "com.fasterxml.jackson.core..")
        .check(CORE);
  }
}
