package dev.csp.processor.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.csp.processor.internal.";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.csp.processor");

  @Test
  void packageUsesOnlyThoseBeforeIt() {
    String[] order =
        Stream.of(
                "source",
                "syntax",
                "model",
                "interpret",
                "language",
                "flat",
                "flatzinc",
                "emit",
                "annotated",
                "editing")
            .map(name -> ROOT + name)
            .toArray(String[]::new);
    for (int place = 1; place < order.length; place++) {
      noClasses()
          .that()
          .resideInAPackage(order[place - 1])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(order, place, order.length))
          .check(CLASSES);
    }
  }

  @Test
  void nothingAfterTheReadersKnowsASyntax() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + "model", ROOT + "emit", ROOT + "interpret")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + "syntax", ROOT + "language", "org.antlr..")
        .check(CLASSES);
  }
}
