package dev.csp.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Definitions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.csp.internal.";

  /** Each may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "base",
          "network",
          "model",
          "lift",
          "run",
          "flat",
          "presolve",
          "fd",
          "lcg",
          "constraints",
          "host",
          "kernels",
          "textbook",
          "optimise",
          "local",
          "portfolio",
          "solve");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.csp.internal");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> ROOT + name + "..").toArray(String[]::new);
  }

  private static void keepApart(List<String> users, List<String> used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(used))
        .check(CLASSES);
  }

  @Test
  void everyPackageHasAPlaceInTheOrderAndSaysWhatItHolds() {
    List<String> names = CLASSES.stream().map(JavaClass::getPackageName).distinct().toList();

    assertThat(names)
        .allMatch(name -> ORDER.contains(name.substring(ROOT.length()).split("\\.", 0)[0]));
    assertThat(names)
        .allMatch(
            name ->
                Files.exists(
                    Path.of("src/main/java", name.replace('.', '/'), "package-info.java")));
  }

  @Test
  void packageUsesOnlyThoseBeforeIt() {
    for (int place = 1; place < ORDER.size(); place++) {
      keepApart(ORDER.subList(place - 1, place), ORDER.subList(place, ORDER.size()));
    }
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void twoCompleteEnginesAreKeptApart() {
    keepApart(List.of("lcg"), List.of("fd"));
  }

  @Test
  void onlyTheHostKnowsTheLifter() {
    keepApart(
        ORDER.stream().filter(name -> !name.equals("lift") && !name.equals("host")).toList(),
        List.of("lift"));
  }

  /** They still evaluate terms, but only those that the flat model writes out for them. */
  @Test
  void enginesReadNothingBeforeTheFlatModel() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                List.of(
                    "presolve",
                    "fd",
                    "lcg",
                    "constraints.*",
                    "kernels",
                    "textbook",
                    "optimise",
                    "local",
                    "portfolio")))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Network.class, Definition.class, Definitions.class, Objective.class)
        .check(CLASSES);
  }
}
