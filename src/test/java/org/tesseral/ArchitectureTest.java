package org.tesseral;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    /** The packages in the order that data passes them. Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "text time io options table store.parquet model harmonics field result orbit input job store plot export engine  spark cli"
                    .split(" "));

    private static int layerOf(JavaClass type) {
        String name = type.getPackageName().replaceFirst("^org\\.tesseral\\.?", "");
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> (name + ".").startsWith(LAYERS.get(layer) + "."))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no layer"));
    }

    @Test
    void dataFlowsOneWay() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("org.tesseral"))
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noPackageHasMoreThan25Files() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .filter(type -> !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(25));
    }

    @Test
    void noTwoTypesShareAName() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void jobsKnowNothingOfParquet() {
        noClasses()
                .that()
                .resideInAPackage("org.tesseral.job..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.parquet..", "org.tesseral.store..")
                .check(SOURCE);
    }

    @Test
    void onlyTheKernelsAndTheOrbitLanesUseTheVectorApi() {
        onlyUsers("jdk.incubator..", "org.tesseral.harmonics..", "org.tesseral.orbit..");
    }

    @Test
    void onlyTheSparkPackageUsesSpark() {
        onlyUsers("org.apache.spark..", "org.tesseral.spark..");
    }

    private static void onlyUsers(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }
}
