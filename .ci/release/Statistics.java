import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the columns and values of every table that a figure returns, such as its statistics(), with a release's. */
public final class Statistics {
    /** The figures that one release brought, in calls that it has. */
    interface Cases {
        void addTo(Statistics all);
    }

    private static final String SEPARATOR = " | ";
    /** Sums may be taken in another order. */
    private static final double TOLERANCE = 1e-9;

    private final Facts facts = new Facts();
    private final Set<Class<?>> covered = new HashSet<>();
    private final boolean released;
    private int count;

    private Statistics(boolean released) {
        this.released = released;
    }

    /** Takes "write" or "check", the file, the folder of JARs, and the names of the classes of cases. */
    public static void main(String[] args) throws Exception {
        Statistics all = new Statistics(args[0].equals("write"));
        for (String name : List.of(args).subList(3, args.length)) {
            ((Cases) Class.forName(name).getDeclaredConstructor().newInstance()).addTo(all);
        }
        all.facts.writeOrCheck(args[0], Path.of(args[1]), Statistics::same);
        if (all.released) {
            all.requireCases(Exported.types(Path.of(args[2])));
        } else {
            System.out.println("The statistics of " + all.count + " charts of " + all.covered.size()
                    + " types have the same columns and values");
        }
    }

    /** Adds a case, named for what sets it apart from others of its type. */
    void add(String options, Figure figure) {
        covered.add(figure.getClass());
        count++;
        for (Method method : tables(figure.getClass())) {
            String name = figure.getClass().getSimpleName() + "." + method.getName() + "(), " + options;
            try {
                add(name, (Dataset) method.invoke(figure));
            } catch (InvocationTargetException e) {
                throw new AssertionError(name + " failed", e.getCause());
            } catch (IllegalAccessException | IllegalArgumentException e) {
                // A method that is newer than the release may take arguments.
                if (released) {
                    throw new AssertionError(name + " cannot be called", e);
                }
            }
        }
    }

    private void add(String name, Dataset table) {
        if (table.rowCount() == 0 && released) {
            throw new AssertionError(name + " has no rows to compare");
        }
        facts.add(
                name + ": columns",
                table.columns().stream()
                        .map(column -> column.name() + " (" + column.getClass().getSimpleName() + ")")
                        .toList());
        for (Column column : table.columns()) {
            facts.add(
                    name + ": values of " + column.name(),
                    IntStream.range(0, column.size())
                            .mapToObj(row -> cell(column, row))
                            .collect(Collectors.joining(SEPARATOR)));
        }
    }

    private void requireCases(List<Class<?>> types) {
        List<String> missing = types.stream()
                .filter(type -> Figure.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .filter(type -> !tables(type).isEmpty() && !covered.contains(type))
                .map(Class::getSimpleName)
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            throw new AssertionError("These released types return a table, and have no case: " + missing);
        }
    }

    private static List<Method> tables(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getReturnType() == Dataset.class && !Modifier.isStatic(method.getModifiers()))
                .toList();
    }

    private static String cell(Column column, int row) {
        if (column.isMissing(row)) {
            return "missing";
        }
        return column instanceof ContinuousColumn numbers
                ? Double.toString(numbers.get(row))
                : '"' + column.text(row) + '"';
    }

    private static boolean same(String was, String is) {
        String[] a = was.split(" \\| ");
        String[] b = is.split(" \\| ");
        return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> a[i].equals(b[i]) || near(a[i], b[i]));
    }

    private static boolean near(String was, String is) {
        try {
            double a = Double.parseDouble(was);
            return Double.isFinite(a) && Math.abs(a - Double.parseDouble(is)) <= TOLERANCE * Math.max(1, Math.abs(a));
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
