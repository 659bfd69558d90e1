package org.towtank.deployment;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The arrows between modules and packages point one way. This module sees the services, the portal and the command. */
class LayoutTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.towtank");

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.towtank.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aServiceKnowsNothingOfBackupsOrThePortal() {
        noClasses()
                .that()
                .resideInAnyPackage("org.towtank.runtime..", "org.towtank.wiring..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.towtank.backup..", "org.towtank.portal..")
                .check(CLASSES);
    }

    @Test
    void thePortalsViewDoesNotWorkOutTheServicesJobs() {
        noClasses()
                .that()
                .resideInAPackage("org.towtank.portal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.towtank\\.(runtime\\..*|engine\\.jobs\\.(TankJournal|Job|Due).*)")
                .check(CLASSES);
    }

    @Test
    void theGatewaysCoreKnowsNoVendorOrSimulationAndHasNothingAtItsRoot() {
        noClasses()
                .that()
                .resideInAPackage("org.towtank.gateway..")
                .and()
                .resideOutsideOfPackages("..drivers..", "..virtual..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..drivers..", "..virtual..", "com.sun.jna..")
                .orShould()
                .resideInAPackage("org.towtank.gateway")
                .check(CLASSES);
    }
}
