package dev.pergola.examples;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.pergola.axis.Axis;
import dev.pergola.charts.LinePlot;
import dev.pergola.java2d.ChartRenderer;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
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

/** Holds the code to the package table and the rules in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.pergola");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z][\\w.]*)` \\|[^|]+\\|([^|]*)\\|$");
    private static final String ROOT = "dev.pergola";
    private static final List<String> COMMON_PACKAGES = List.of(
            "java.lang",
            "java.io",
            "java.nio.file",
            "java.text",
            "java.util",
            "java.util.function",
            "java.time",
            "java.sql",
            "java.awt",
            "java.awt.geom",
            "java.awt.print",
            "javax.swing",
            "javax.swing.table",
            "javax.swing.tree");
    /** These were in 0.1.0, and so must stay. */
    private static final Set<String> RELEASED_CLASHES =
            Set.of("Annotation", "Canvas", "Color", "Font", "Format", "Frame", "Icon", "Insets", "Label", "Point");

    private static final Pattern REFLECTIVE_LOOKUP = Pattern.compile(
            "java\\.lang\\.Class\\.(forName|newInstance|getRecordComponents|get(Declared)?(Method|Field|Constructor)s?)"
                    + "|java\\.lang\\.ClassLoader\\.loadClass"
                    + "|java\\.lang\\.invoke\\.MethodHandles\\$Lookup\\.(find\\w+|bind)"
                    + "|java\\.util\\.concurrent\\.atomic\\.\\w+FieldUpdater\\.newUpdater"
                    + "|java\\.beans\\.(Introspector|EventHandler|Expression|Statement|PropertyDescriptor)\\..+");
    private static final Set<String> NEEDED_LOOKUPS = Set.of(
            // These read the user's records and beans.
            "dev.pergola.io.internal.object.Getters calls getRecordComponents",
            "dev.pergola.io.internal.object.Getters calls getDeclaredFields",
            "dev.pergola.io.internal.object.Getters calls getDeclaredMethods",
            // This makes a Runnable of the JDK's File.delete, which no shrinker touches.
            "dev.pergola.java2d.internal.fonts.TemporaryFiles calls findVirtual",
            // These check that a third-party library is there.
            "dev.pergola.io.internal.Libraries calls forName",
            "dev.pergola.java2d.internal.OptionalLibrary calls forName");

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
    void theRenderersInternalPackagesFormNoCycle() {
        slices().matching("dev.pergola.java2d.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideInAPackage("dev.pergola.java2d.internal..")));
    }

    /** A member that is looked up by name escapes the compiler, and is lost to a shrinker or a native image. */
    @Test
    void nothingIsLookedUpByReflection() {
        Set<String> lookups = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            if (!isExample(type)) {
                type.getAccessesFromSelf().stream()
                        .filter(access -> REFLECTIVE_LOOKUP
                                .matcher(access.getTargetOwner().getName() + "." + access.getName())
                                .matches())
                        .forEach(access -> lookups.add(file(type) + " calls " + access.getName()));
            }
        }
        assertEquals(new TreeSet<>(NEEDED_LOOKUPS), lookups);
    }

    @Test
    void noStaticFieldCanBeAssigned() {
        assertEquals(
                List.of(),
                CLASSES.stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC)
                                && !field.getModifiers().contains(JavaModifier.FINAL)
                                && !isInstalledSecret(field))
                        .map(JavaField::getFullName)
                        .toList());
    }

    /** Without a static initialiser, an access class cannot deadlock with the owners that install into it. */
    @Test
    void accessClassesHaveNoStaticInitialiser() {
        List<JavaClass> access =
                CLASSES.stream().filter(type -> isAccess(file(type))).toList();
        assertTrue(access.size() > 1);
        assertEquals(
                List.of(),
                access.stream()
                        .filter(type -> type.getStaticInitializer().isPresent())
                        .toList());
    }

    /** An exported type's calls lead to helpers that take or return it, so only there is a cycle hard to avoid. */
    @Test
    void everyCycleOfFilesRunsThroughAnExportedTypeAndNoneThroughAxes() {
        Set<String> exported = new HashSet<>();
        for (JavaClass type : CLASSES) {
            if (isExported(type) && !type.getPackageName().startsWith(ROOT + ".axis")) {
                type.getClassHierarchy().forEach(each -> exported.add(file(each)));
            }
        }
        Map<String, Set<String>> uses = new HashMap<>();
        for (JavaClass type : CLASSES) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> file(dependency.getTargetClass().getBaseComponentType()))
                    .filter(used -> !used.equals(file(type)) && !exported.contains(used) && !isExample(type))
                    // An owner names its access class in order to install itself there.
                    .filter(used -> !(isAccess(used) && installsInto(file(type), used)))
                    .forEach(uses.computeIfAbsent(file(type), unused -> new HashSet<>())::add);
        }
        assertTrue(uses.containsKey(Axis.class.getName()));
        assertEquals(
                List.of(),
                uses.keySet().stream()
                        .filter(file -> reach(file, uses).contains(file))
                        .sorted()
                        .toList());
    }

    @Test
    void exportedNamesStayUnambiguousUnderWildcardImports() {
        Set<String> seen = new HashSet<>();
        Set<String> clashes = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            if (isExported(type)) {
                String name = type.getSimpleName();
                if (!seen.add(name) || COMMON_PACKAGES.stream().anyMatch(each -> isPublicType(each + "." + name))) {
                    clashes.add(name);
                }
            }
        }
        assertEquals(RELEASED_CLASHES, clashes);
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

    private static boolean isAccess(String file) {
        return file.matches(".*\\.internal(\\.\\w+)?\\.\\w+Access");
    }

    private static boolean installsInto(String file, String access) {
        return CLASSES.get(access).getMethodCallsToSelf().stream()
                .anyMatch(call -> call.getName().startsWith("install")
                        && call.getOriginOwner().getName().equals(file));
    }

    /** Returns whether a field holds one of an access class's own interfaces, and only an installer assigns it. */
    private static boolean isInstalledSecret(JavaField field) {
        return isAccess(field.getOwner().getName())
                && field.getModifiers().containsAll(Set.of(JavaModifier.PRIVATE, JavaModifier.VOLATILE))
                && field.getRawType().isInterface()
                && file(field.getRawType()).equals(field.getOwner().getName())
                && field.getAccessesToSelf().stream()
                        .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                        .allMatch(access -> access.getOrigin().getName().startsWith("install"));
    }

    private static String file(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    /** Returns all that a file uses, directly or through others. */
    private static Set<String> reach(String file, Map<String, Set<String>> uses) {
        Set<String> reached = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(file));
        while (!next.isEmpty()) {
            uses.getOrDefault(next.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(next::push);
        }
        return reached;
    }

    private static boolean isPublicType(String name) {
        try {
            return Modifier.isPublic(Class.forName(name, false, ArchitectureTest.class.getClassLoader())
                    .getModifiers());
        } catch (ClassNotFoundException none) {
            return false;
        }
    }

    private static boolean isExported(JavaClass type) {
        return type.isTopLevelClass()
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && !isExample(type)
                && !type.getPackageName().contains(".internal");
    }

    private static boolean isExample(JavaClass type) {
        return type.getPackageName().startsWith(ROOT + ".examples");
    }

    /** An internal package counts as part of the one it is in. */
    private static String row(JavaClass type) {
        return type.getPackageName().replaceFirst("\\.internal.*", "").replace(ROOT + ".", "");
    }
}
