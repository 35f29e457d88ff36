import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the types that a user of the library can name. */
final class Exported {
    private Exported() {}

    /** Takes a folder of JARs, which are on the class path too. */
    static List<Class<?>> types(Path jars) throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (ModuleReference module : ModuleFinder.of(jars).findAll()) {
            List<String> packages = module.descriptor().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .toList();
            try (ModuleReader reader = module.open()) {
                for (String file : reader.list().filter(name -> name.matches(".*/.*\\.class")).toList()) {
                    String name = file.replaceAll("\\.class$", "").replace('/', '.');
                    if (packages.contains(name.substring(0, name.lastIndexOf('.')))) {
                        types.add(Class.forName(name, false, Exported.class.getClassLoader()));
                    }
                }
            }
        }
        return types.stream().filter(Exported::isVisible).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }
}
