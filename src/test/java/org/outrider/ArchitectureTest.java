package org.outrider;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "org.outrider", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule dependenciesPointDown = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .layer("web")
            .definedBy("org.outrider.web..")
            .layer("cli")
            .definedBy("org.outrider.cli..")
            .layer("classroom")
            .definedBy("org.outrider.classroom..")
            .layer("study")
            .definedBy("org.outrider.study..")
            .layer("formats")
            .definedBy("org.outrider.formats..")
            .layer("engine")
            .definedBy("org.outrider.engine..")
            .layer("risk")
            .definedBy("org.outrider.risk..")
            .layer("network")
            .definedBy("org.outrider.network..")
            .whereLayer("web")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("cli")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("classroom")
            .mayOnlyBeAccessedByLayers("web")
            .whereLayer("study")
            .mayOnlyBeAccessedByLayers("web", "cli", "classroom")
            .whereLayer("formats")
            .mayOnlyBeAccessedByLayers("web", "cli", "classroom", "study")
            .whereLayer("engine")
            .mayOnlyBeAccessedByLayers("web", "cli", "classroom", "study", "formats")
            .whereLayer("risk")
            .mayOnlyBeAccessedByLayers("web", "cli", "classroom", "study", "formats", "engine");

    @ArchTest
    static final ArchRule theEngineIsPlainJava = classes()
            .that()
            .resideInAPackage("org.outrider.engine..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("org.outrider..", "java.lang..", "java.util..", "org.jspecify..", "");

    @ArchTest
    static final ArchRule graphHopperOnlyImports = noClasses()
            .that()
            .resideOutsideOfPackage("org.outrider.formats..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("com.graphhopper..");

    @ArchTest
    static final ArchRule viewsHoldNoSql = noClasses()
            .that()
            .resideInAnyPackage("org.outrider.web..", "org.outrider.cli..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("java.sql..", "org.springframework.jdbc..")
            .allowEmptyShould(true);

    @ArchTest
    static final ArchRule theLeafletAddOnKnowsNothingOfStudies = classes()
            .that()
            .resideInAPackage("org.outrider.web.leaflet..")
            .should()
            .onlyDependOnClassesThat(
                    resideOutsideOfPackage("org.outrider..").or(resideInAPackage("org.outrider.web.leaflet..")))
            .allowEmptyShould(true);
}
