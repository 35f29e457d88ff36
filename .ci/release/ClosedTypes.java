import java.nio.file.Path;
import java.util.Arrays;

/** Users may switch over an enum or a sealed type, so neither gains a case. To japicmp that is compatible. */
public final class ClosedTypes {
    private ClosedTypes() {}

    /** Takes "write" or "check", the file, and the folder of JARs. */
    public static void main(String[] args) throws Exception {
        Facts facts = new Facts();
        for (Class<?> type : Exported.types(Path.of(args[2]))) {
            if (type.isEnum()) {
                facts.add(
                        "The constants of " + type.getName(),
                        Arrays.stream(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name()).toList());
            } else if (type.isSealed()) {
                facts.add(
                        "The subtypes of " + type.getName(),
                        Arrays.stream(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
            }
        }
        facts.writeOrCheck(args[0], Path.of(args[1]), String::equals);
        if (args[0].equals("check")) {
            System.out.println("Enums have the same constants, and sealed types the same subtypes");
        }
    }
}
