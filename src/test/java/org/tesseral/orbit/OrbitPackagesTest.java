package org.tesseral.orbit;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class OrbitPackagesTest {
    @Test
    void theOrbitPackagesHaveNoCycles() {
        slices().matching("org.tesseral.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .importPath("target/classes/org/tesseral/orbit")
                        .that(com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage(
                                "org.tesseral.orbit..")));
    }
}
