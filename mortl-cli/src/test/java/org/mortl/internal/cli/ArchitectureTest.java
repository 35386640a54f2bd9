package org.mortl.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mortl.api.BasisReducer;
import org.mortl.api.Discretization;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.TimeIntegrator;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mortl");

    private static final Pattern MODULE = Pattern.compile(".*mortl-([a-z0-9-]+?)(/target/|-\\d).*");
    private static final Set<String> PUBLIC =
            Set.of("org.mortl.api", "org.mortl.linalg", "org.mortl.mesh", "org.mortl.study", "org.mortl.testkit");

    private static final int MOST_FILES = 16;
    private static final String[] SHARED_BY_JOBS = Stream.of(
                    "plugins",
                    "keys",
                    "formulas",
                    "fields",
                    "survey",
                    "records",
                    "setup",
                    "shots",
                    "output",
                    "offline",
                    "review")
            .map(name -> "org.mortl.internal.study." + name + "..")
            .toArray(String[]::new);

    /** What each module sees, and through it what those see. No module sees a plugin. */
    private static final Map<String, List<String>> SEES = Map.ofEntries(
            Map.entry("api", List.of()),
            Map.entry("linalg", List.of("api")),
            Map.entry("core", List.of("linalg")),
            Map.entry("sem", List.of("linalg", "mesh")),
            Map.entry("reduction-qr", List.of("linalg")),
            Map.entry("reduction-svd", List.of("linalg")),
            Map.entry("integrators", List.of("api")),
            Map.entry("wave2d", List.of("api")),
            Map.entry("mesh", List.of("api")),
            Map.entry("fem", List.of("mesh")),
            Map.entry("heat2d", List.of("api")),
            Map.entry("scalar", List.of("api")),
            Map.entry("elasticity", List.of("api")),
            Map.entry("matrices", List.of("api")),
            Map.entry("inversion", List.of("core")),
            Map.entry("analysis", List.of("core")),
            Map.entry("io", List.of("mesh")),
            Map.entry("report", List.of("api")),
            Map.entry("study", List.of("inversion", "analysis", "io", "report")),
            Map.entry("experiments", List.of("study")),
            Map.entry("spark", List.of("study")),
            Map.entry("cli", List.of("study", "experiments")));

    @Test
    void eachModuleUsesOnlyWhatItSees() {
        assertThat(CLASSES.stream().map(ArchitectureTest::module).distinct()).contains("api", "core", "sem", "cli");
        for (JavaClass type : CLASSES) {
            Set<String> allowed = reach(module(type)).collect(Collectors.toSet());
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> use.getTargetClass()
                            .getBaseComponentType()
                            .getName()
                            .startsWith("org.mortl."))
                    .allSatisfy(use -> assertThat(allowed)
                            .as(use.getDescription())
                            .contains(module(use.getTargetClass().getBaseComponentType())));
        }
    }

    @Test
    void packagesImportOneWay() {
        slices().matching("org.mortl.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** A public package is exempt: its types can never move. */
    @Test
    void internalPackagesAreSmall() {
        Map<String, Long> files = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .filter(type -> !PUBLIC.contains(type.getPackageName()))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files)
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void eachPackageStatesItsJob() throws IOException {
        List<Path> infos = CLASSES.stream()
                .map(type -> Path.of(
                        "mortl-" + module(type),
                        "src/main/java",
                        type.getPackageName().replace('.', '/')))
                .distinct()
                .map(folder -> CommandFixture.root().resolve(folder).resolve("package-info.java"))
                .toList();
        for (Path info : infos) {
            assertThat(Files.readString(info))
                    .as("%s", info)
                    .containsPattern("(?s)/\\*\\*.*\\w .+\\.\\s.*\\*/\\s*@NullMarked");
        }
    }

    @Test
    void pluginsUsePublicPackagesAlone() {
        // Core's own scheme only replays the numbers of a saved one.
        Set<String> plugins = CLASSES.stream()
                .filter(type -> !type.isInterface()
                        && !module(type).equals("core")
                        && Stream.of(
                                        ParametrizedProblem.class,
                                        Discretization.class,
                                        TimeIntegrator.class,
                                        BasisReducer.class)
                                .anyMatch(type::isAssignableTo))
                .map(ArchitectureTest::module)
                .collect(Collectors.toSet());
        assertThat(plugins).contains("wave2d", "sem", "integrators", "reduction-qr");
        assertThat(CLASSES.stream()
                        .filter(type -> plugins.contains(module(type)))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> {
                            JavaClass target = use.getTargetClass().getBaseComponentType();
                            return target.getName().startsWith("org.mortl.internal.")
                                    && !module(target).equals(module(use.getOriginClass()));
                        }))
                .isEmpty();
    }

    @Test
    void whatJobsShareKnowsNoJob() {
        noClasses()
                .that()
                .resideInAnyPackage(SHARED_BY_JOBS)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.mortl..study..").and(resideOutsideOfPackages(SHARED_BY_JOBS)))
                .check(CLASSES);
    }

    @Test
    void allElseIsInternal() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .allMatch(name -> PUBLIC.contains(name) || name.startsWith("org.mortl.internal."));
    }

    @Test
    void publicSignaturesShowNothingInternal() {
        List<String> signatures = CLASSES.stream()
                .filter(type -> PUBLIC.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::reflect)
                .flatMap(type -> Stream.<Object[]>of(type.getMethods(), type.getConstructors(), type.getFields()))
                .flatMap(Arrays::stream)
                .map(member -> member instanceof java.lang.reflect.Executable code
                        ? code.toGenericString()
                        : member.toString())
                .toList();
        assertThat(signatures)
                .isNotEmpty()
                .noneMatch(signature -> signature.matches(".*(org\\.mortl\\.internal|com\\.google).*"));
    }

    @Test
    void theFrontDoorHasTheseTypes() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals("org.mortl.study")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .as("a public type stays for good, so add one here with care and never take one away")
                .containsExactlyInAnyOrder(
                        "Benchmark",
                        "Calibration",
                        "Case",
                        "Comparison",
                        "DataFile",
                        "Evaluations",
                        "Export",
                        "Gradient",
                        "Inversion",
                        "LineSearch",
                        "Options",
                        "ParametricModel",
                        "PluginInfo",
                        "ReducedModel",
                        "Result",
                        "SavedModel",
                        "Solution",
                        "Study",
                        "Sweep");
    }

    private static Stream<String> reach(String module) {
        return Stream.concat(Stream.of(module), SEES.get(module).stream().flatMap(ArchitectureTest::reach));
    }

    private static String module(JavaClass type) {
        Matcher place = MODULE.matcher(type.getSource().orElseThrow().getUri().toString());
        assertThat(place.matches()).as(type.getName()).isTrue();
        return place.group(1);
    }
}
