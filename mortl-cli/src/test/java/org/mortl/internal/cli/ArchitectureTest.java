package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mortl");

    private static final Pattern MODULE = Pattern.compile(".*mortl-([a-z0-9-]+?)(/target/|-\\d).*");
    private static final Set<String> PUBLIC = Set.of("org.mortl.api", "org.mortl.study", "org.mortl.testkit");

    /** What each module sees, and through it what those see. No module sees a plugin. */
    private static final Map<String, List<String>> SEES = Map.ofEntries(
            Map.entry("api", List.of()),
            Map.entry("linalg", List.of("api")),
            Map.entry("core", List.of("linalg")),
            Map.entry("sem", List.of("linalg")),
            Map.entry("reduction-qr", List.of("linalg")),
            Map.entry("reduction-svd", List.of("linalg")),
            Map.entry("integrators", List.of("api")),
            Map.entry("wave2d", List.of("api")),
            Map.entry("heat2d", List.of("api")),
            Map.entry("inversion", List.of("core")),
            Map.entry("io", List.of("api")),
            Map.entry("report", List.of("api")),
            Map.entry("study", List.of("inversion", "io", "report")),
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
                        "Case",
                        "Comparison",
                        "DataFile",
                        "Gradient",
                        "Inversion",
                        "LineSearch",
                        "Options",
                        "PluginInfo",
                        "ReducedModel",
                        "Result",
                        "SavedModel",
                        "Solution",
                        "Study");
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
