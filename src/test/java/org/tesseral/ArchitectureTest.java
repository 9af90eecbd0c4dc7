package org.tesseral;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @ParameterizedTest(name = "{0} uses none of {1}")
    @CsvSource({
        "model, harmonics field orbit input store spark plot export cli",
        "harmonics, field orbit input store spark plot export cli",
        "field, orbit input store spark plot export cli",
        "orbit, field input store spark plot export cli",
        "input, store spark plot export cli",
        "store, spark plot export cli",
        "spark, plot export cli",
        "plot, spark export cli",
        "export, spark plot cli"
    })
    void dataFlowsOneWay(String user, String forbidden) {
        String[] packages = Arrays.stream(forbidden.split(" "))
                .map(name -> "org.tesseral." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("org.tesseral." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    @Test
    void onlyHarmonicsUsesTheVectorApi() {
        onlyUser("org.tesseral.harmonics..", "jdk.incubator..");
    }

    @Test
    void onlyTheSparkPackageUsesSpark() {
        onlyUser("org.tesseral.spark..", "org.apache.spark..");
    }

    private static void onlyUser(String user, String library) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }
}
