package dev.starris;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.starris");

  @Test
  void dependenciesPointOneWay() {
    var architecture =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("model")
            .definedBy("dev.starris.model")
            .layer("api")
            .definedBy("dev.starris");
    for (String name :
        List.of(
            "linalg",
            "optim",
            "sdp",
            "formula",
            "problem",
            "cascade",
            "beams",
            "objective",
            "aim",
            "surface",
            "signals",
            "direct",
            "general",
            "paper",
            "bounds")) {
      architecture = architecture.layer(name).definedBy("dev.starris.internal." + name + "..");
    }
    architecture
        .whereLayer("formula")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayOnlyAccessLayers("formula")
        .whereLayer("problem")
        .mayOnlyAccessLayers("model")
        .whereLayer("aim")
        .mayOnlyAccessLayers("linalg", "optim", "formula")
        .whereLayer("surface")
        .mayOnlyAccessLayers("linalg", "optim", "model", "problem", "cascade", "aim")
        .whereLayer("signals")
        .mayOnlyAccessLayers("linalg", "optim", "formula", "model", "problem", "aim", "surface")
        .whereLayer("general")
        .mayOnlyAccessLayers(
            "linalg",
            "optim",
            "formula",
            "model",
            "problem",
            "cascade",
            "beams",
            "objective",
            "aim",
            "surface",
            "signals",
            "direct")
        .whereLayer("linalg")
        .mayNotAccessAnyLayer()
        .whereLayer("optim")
        .mayOnlyAccessLayers("linalg")
        .whereLayer("sdp")
        .mayOnlyAccessLayers("linalg", "optim")
        .whereLayer("cascade")
        .mayOnlyAccessLayers("linalg", "optim", "model", "problem")
        .whereLayer("beams")
        .mayOnlyAccessLayers("linalg", "optim", "model", "cascade")
        .whereLayer("objective")
        .mayOnlyAccessLayers("problem", "linalg", "optim", "model", "cascade", "beams")
        .whereLayer("direct")
        .mayOnlyAccessLayers("surface", "linalg", "optim", "model", "cascade", "beams", "objective")
        .whereLayer("paper")
        .mayOnlyAccessLayers("linalg", "optim", "sdp", "model", "cascade", "beams")
        .whereLayer("bounds")
        .mayOnlyAccessLayers(
            "problem", "linalg", "optim", "objective", "sdp", "model", "cascade", "beams")
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void theSemidefiniteSolversBuildOnTheProblemWithNoCycle() {
    var architecture = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name : List.of("problem", "cone", "quadratic", "lowrank", "interior")) {
      architecture = architecture.layer(name).definedBy("dev.starris.internal.sdp." + name);
    }
    architecture
        .whereLayer("problem")
        .mayNotAccessAnyLayer()
        .whereLayer("lowrank")
        .mayNotAccessAnyLayer()
        .whereLayer("cone")
        .mayOnlyAccessLayers("problem")
        .whereLayer("quadratic")
        .mayOnlyAccessLayers("problem")
        .whereLayer("interior")
        .mayOnlyAccessLayers("problem", "cone", "quadratic")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..sdp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..sdp.cone")
        .check(CLASSES);
  }

  @Test
  void theMathematicsNeedsNoFilesAndNoSpark() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "org.apache..")
        .check(CLASSES);
  }

  /** These may round differently from one JVM, processor or compiler tier to the next. */
  @Test
  void resultsUseOnlyExactlySpecifiedFunctions() {
    for (String name :
        List.of("exp", "expm1", "log", "log1p", "log10", "sin", "cos", "tan", "cbrt")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("dev.starris.model")
          .should()
          .callMethod(Math.class, name, double.class)
          .check(CLASSES);
    }
    for (String name : List.of("pow", "atan2", "hypot")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("dev.starris.model")
          .should()
          .callMethod(Math.class, name, double.class, double.class)
          .check(CLASSES);
    }
  }
}
