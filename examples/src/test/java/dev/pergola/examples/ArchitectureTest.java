package dev.pergola.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.pergola.charts.LinePlot;
import dev.pergola.java2d.ChartRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to the package table in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.pergola");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([\\w.]+)` \\|[^|]+\\|([^|]*)\\|$");
    private static final String ROOT = "dev.pergola";

    @Test
    void packagesUseOnlyWhatTheTableAllows() throws IOException {
        // A row may name only earlier ones, which rules cycles out.
        Map<String, Set<String>> allowed = new HashMap<>();
        Matcher rows = ROW.matcher(Files.readString(Path.of("../docs/architecture.md")));
        while (rows.find()) {
            Set<String> reach = new HashSet<>(List.of(rows.group(1), ROOT));
            Pattern.compile("`([\\w.]+)`")
                    .matcher(rows.group(2))
                    .results()
                    .forEach(used -> reach.addAll(Objects.requireNonNull(allowed.get(used.group(1)), used.group(1))));
            allowed.put(rows.group(1), reach);
        }
        Set<String> faults = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            if (!isExample(type)) {
                Set<String> reach = allowed.getOrDefault(row(type), Set.of());
                type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(used -> used.getPackageName().startsWith(ROOT) && !reach.contains(row(used)))
                        .forEach(used -> faults.add(type.getName() + " uses " + used.getName()));
            }
        }
        assertTrue(CLASSES.contain(LinePlot.class) && CLASSES.contain(ChartRenderer.class));
        assertEquals(Set.of(), faults);
    }

    @Test
    void chartsHoldsOnlyPublicTypes() {
        classes()
                .that()
                .resideInAPackage("dev.pergola.charts")
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(CLASSES);
    }

    @Test
    void noFamilyOfChartsUsesAnother() {
        slices().matching("dev.pergola.charts.internal.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void coreNeedsNoDesktop() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..java2d..", "..examples..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..")
                .check(CLASSES);
    }

    @Test
    void examplesUseOnlyExportedApi() {
        noClasses()
                .that()
                .resideInAPackage("..examples..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.pergola..internal..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertEquals(
                List.of(),
                CLASSES.stream()
                        .map(JavaClass::getPackage)
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                        .map(each -> each.getName())
                        .distinct()
                        .toList());
    }

    private static boolean isExample(JavaClass type) {
        return type.getPackageName().startsWith(ROOT + ".examples");
    }

    /** An internal package counts as part of the one it is in. */
    private static String row(JavaClass type) {
        return type.getPackageName().replaceFirst("\\.internal.*", "").replace(ROOT + ".", "");
    }
}
