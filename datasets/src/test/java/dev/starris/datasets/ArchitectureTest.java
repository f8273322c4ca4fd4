package dev.starris.datasets;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses DATASETS = new ClassFileImporter().importPath("target/classes");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.starris.(**)").should().beFreeOfCycles().check(DATASETS);
  }

  @Test
  void nothingGoesPastTheSolversApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.starris.internal..")
        .check(DATASETS);
  }

  @Test
  void formatsKnowArraysAndNothingOfChannels() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..datasets.arrays",
            "..datasets.npz",
            "..datasets.mat",
            "..datasets.hdf5",
            "..datasets.parquet")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.starris.model", "..datasets.mapping", "..datasets.file")
        .check(DATASETS);
  }

  @ParameterizedTest
  @CsvSource({
    "parquet, org.apache.parquet..",
    "parquet, org.apache.hadoop..",
    "hdf5, io.jhdf..",
    "mat, us.hebi.."
  })
  void eachLibraryStaysInItsPackage(String home, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage("..datasets." + home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(DATASETS);
  }
}
