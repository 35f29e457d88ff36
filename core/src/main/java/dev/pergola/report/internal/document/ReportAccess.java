package dev.pergola.report.internal.document;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets writers read what reports and tables hold, without that being exported. */
public final class ReportAccess {
    private static volatile @Nullable ReportSecrets reportSecrets;
    private static volatile @Nullable DataTableSecrets dataTableSecrets;

    private ReportAccess() {}

    /** The private methods of {@link Report} that other packages call. */
    public interface ReportSecrets {
        Document document(Report report, LayoutContext context);
    }

    /** The private methods of {@link DataTable} that other packages call. */
    public interface DataTableSecrets {
        Grid grid(DataTable table, double width, LayoutContext context);
    }

    /** Called once, by the static initialiser of {@link Report}. */
    public static synchronized void installReport(ReportSecrets secrets) {
        reportSecrets = SharedSecrets.installOnce(reportSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link DataTable}. */
    public static synchronized void installDataTable(DataTableSecrets secrets) {
        dataTableSecrets = SharedSecrets.installOnce(dataTableSecrets, secrets);
    }

    /** Returns a report's document. Any other figure is the one block of a document that has nothing else. */
    public static Document document(Figure figure, LayoutContext context) {
        Report report = figure instanceof Report own ? own : Report.create().add(figure);
        return Objects.requireNonNull(reportSecrets).document(report, context);
    }

    /** Returns all the rows and columns of a table. The width only decides how the columns share it. */
    public static Grid grid(DataTable table, double width, LayoutContext context) {
        return Objects.requireNonNull(dataTableSecrets).grid(table, width, context);
    }
}
