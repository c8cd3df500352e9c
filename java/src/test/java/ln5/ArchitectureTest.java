package ln5;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each package may use only those before it. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("math", "sample", "distribution", "estimate", "inference", "api");

  @Test
  void layersUseOnlyThoseBeforeThem() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("ln5");
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      String[] later =
          LAYERS.stream().skip(i + 1L).map(layer -> "ln5." + layer).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("ln5." + LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(classes);
    }
  }
}
