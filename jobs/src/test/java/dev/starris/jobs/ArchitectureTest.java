package dev.starris.jobs;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.starris.Solver;
import dev.starris.internal.formula.Typos;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses JOBS = new ClassFileImporter().importPath("target/classes");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.starris.jobs.(**)").should().beFreeOfCycles().check(JOBS);
  }

  @Test
  void nothingGoesPastTheSolversApi() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.starris.internal..").and(not(equivalentTo(Typos.class))))
        .check(JOBS);
  }

  @Test
  void onePackageTouchesSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(JOBS);
  }

  @Test
  void everyCommandGetsItsRowsFromTheSameCode() {
    noClasses()
        .that()
        .doNotHaveSimpleName("BuiltInDesigner")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Solver.class)
        .check(JOBS);
  }

  @Test
  void studiesAndRowsKnowNothingOfWhatFollows() {
    noClasses()
        .that()
        .resideInAnyPackage("..jobs.study..", "..jobs.row")
        .should()
        .dependOnClassesThat(
            resideOutsideOfPackages(
                    "java..",
                    "com.typesafe..",
                    "org.ejml..",
                    "org.jspecify..",
                    "dev.starris",
                    "dev.starris.model",
                    "dev.starris.datasets..",
                    "..jobs.metric",
                    "..jobs.study..",
                    "..jobs.row")
                .and(not(equivalentTo(Typos.class))))
        .check(JOBS);
  }

  @Test
  void onlyTheCommandLineKnowsOfArgumentsAndTerminals() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..", "..jobs.cli")
        .check(JOBS);
  }
}
