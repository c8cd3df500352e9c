package ln5;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ln5.distribution.Distribution;
import ln5.family.Families;
import ln5.family.Family;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("math", "sample", "distribution", "family", "model", "estimate", "inference", "api");

  /** Without their subpackages, which are where a family may be named. */
  private static final String[] GENERAL = {
    "ln5.math", "ln5.sample", "ln5.model", "ln5.estimate", "ln5.inference", "ln5.api"
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("ln5");

  @Test
  void layersUseOnlyThoseBeforeThem() {
    String[] all = LAYERS.stream().map(layer -> "ln5." + layer + "..").toArray(String[]::new);
    noClasses().should().resideOutsideOfPackages(all).check(CLASSES);
    for (int i = 0; i < all.length - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(all[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(all, i + 1, all.length))
          .check(CLASSES);
    }
  }

  @Test
  void distributionsSeeNoSample() {
    noClasses()
        .that()
        .resideInAPackage("ln5.distribution..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ln5.sample..")
        .check(CLASSES);
  }

  @Test
  void generalCodeKnowsNoFamilyAndNoSpecialEstimator() {
    DescribedPredicate<JavaClass> particular =
        DescribedPredicate.describe(
            "belong to one family",
            type ->
                isKindOf(type, Family.class)
                    || isKindOf(type, Distribution.class)
                    || type.getPackageName().startsWith("ln5.estimate.")
                    || type.getPackageName().startsWith("ln5.family."));
    noClasses()
        .that()
        .resideInAnyPackage(GENERAL)
        .should()
        .dependOnClassesThat(particular)
        .orShould()
        .accessFieldWhere(
            DescribedPredicate.describe(
                "it is a family", access -> access.getTargetOwner().isEquivalentTo(Families.class)))
        .check(CLASSES);
  }

  /** Byte code does not show a name in a string, so this reads the sources. */
  @Test
  void generalCodeComparesNoName() throws IOException {
    for (String name : GENERAL) {
      try (Stream<Path> files = Files.list(Path.of("java/src/main/java", name.split("[.]")))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String source = Files.readString(file);
          assertFalse(source.contains("\"cumfreq"), file.toString());
          for (Family family : Families.all()) {
            assertFalse(
                source.contains('"' + family.name() + '"'), file + " names " + family.name());
          }
        }
      }
    }
  }

  private static boolean isKindOf(JavaClass type, Class<?> base) {
    return type.isAssignableTo(base) && !type.isEquivalentTo(base);
  }
}
