package org.outrider;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@AnalyzeClasses(packages = "org.outrider", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String ROOT = "org.outrider";

    /** From the top down. Packages on one level may not use each other. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("web", "rest", "cli"),
            Set.of("classroom"),
            Set.of("study"),
            Set.of("formats"),
            Set.of("report"),
            Set.of("engine"),
            Set.of("risk"),
            Set.of("network"));

    /** Released entry points. They keep their packages, and count as a layer above the types beside them. */
    private static final Set<String> FACADES =
            Set.of("engine.Engine", "engine.Dispatcher", "engine.Rehearsal", "formats.NetworkFiles");

    @ArchTest
    static final ArchRule everyClassIsInALayer =
            classes().that().resideOutsideOfPackage(ROOT).should(be(describe("in a layer", type -> level(type) >= 0)));

    @ArchTest
    static void dependenciesPointDown(JavaClasses classes) {
        assertThat(dependencies(classes).filter(use -> !mayUse(use.getOriginClass(), use.getTargetClass())))
                .isEmpty();
    }

    @ArchTest
    static final ArchRule onlyThePagesTeach = noClasses()
            .that()
            .resideOutsideOfPackages("org.outrider.web..", "org.outrider.classroom..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.outrider.classroom..");

    /** Within each package, its own classes are one slice, and each package below it is one with all that it holds. */
    @ArchTest
    static void noPackagesFormACycleAtAnyLevel(JavaClasses classes) {
        JavaPackage root = classes.getPackage(ROOT);
        Stream.concat(Stream.of(root), root.getSubpackagesInTree().stream())
                .map(JavaPackage::getName)
                .forEach(name -> slices().assignedFrom(new PartsOf(name))
                        .should()
                        .beFreeOfCycles()
                        .check(classes));
    }

    @ArchTest
    static final ArchRule theEnginesInsidesAreItsOwn = noClasses()
            .that()
            .resideOutsideOfPackage("org.outrider.engine..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.outrider.engine.*..");

    @ArchTest
    static void noTwoClassesShareAName(JavaClasses classes) {
        Map<String, List<String>> byName = classes.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
        assertThat(byName.values().stream().filter(namesakes -> namesakes.size() > 1))
                .isEmpty();
    }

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
            .resideInAnyPackage("org.outrider.web..", "org.outrider.rest..", "org.outrider.cli..")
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

    private static Stream<Dependency> dependencies(JavaClasses classes) {
        return classes.stream()
                .filter(type -> level(type) >= 0)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> level(use.getTargetClass()) >= 0);
    }

    private static boolean mayUse(JavaClass user, JavaClass used) {
        return layer(user).equals(layer(used))
                || level(user) < level(used)
                || (FACADES.contains(path(user)) && layer(used).equals("report"));
    }

    /** Negative outside the layers. */
    private static int level(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(level -> LAYERS.get(level).contains(layer(type)))
                .findFirst()
                .orElse(-1);
    }

    private static String layer(JavaClass type) {
        return path(type).split("\\.", 2)[0];
    }

    /** The name of the type's top-level class, from the root. Empty for a type that is not ours. */
    private static String path(JavaClass type) {
        String name = type.getBaseComponentType().getName().split("\\$", 2)[0];
        return name.startsWith(ROOT + ".") ? name.substring(ROOT.length() + 1) : "";
    }

    private record PartsOf(String parent) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName() + ".";
            if (!name.startsWith(parent + ".")) {
                return SliceIdentifier.ignore();
            }
            if (FACADES.contains(path(type))) {
                return SliceIdentifier.of(path(type));
            }
            return SliceIdentifier.of(name.substring(
                    0, Math.max(parent.length(), name.indexOf('.', parent.length() + 1))));
        }

        @Override
        public String getDescription() {
            return "the parts of " + parent;
        }
    }
}
