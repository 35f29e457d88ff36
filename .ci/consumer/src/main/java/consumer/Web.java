package consumer;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.web.WebRenderer;
import java.io.StringReader;

/** Draws SVG and HTML on a runtime that has nothing but java.base. */
public final class Web {
    private Web() {}

    public static void main(String[] arguments) throws Exception {
        Dataset data = Csv.read(new StringReader("Day,Grade\n2026-01-05,71\n2026-01-06,78\n"));
        BarChart chart = BarChart.of(data).category("Day").value("Grade").title("Grades");
        WebRenderer web = WebRenderer.of(400, 300).strict();
        String page = web.html(Report.create().heading("Week").add(chart).add(DataTable.of(data)));
        if (ModuleLayer.boot().modules().size() != 1
                || !web.svg(chart).contains(">Grades</text>")
                || !page.contains(">Week</h2>")
                || !page.contains("pergola-tooltip")) {
            throw new AssertionError("Unexpected modules, SVG or page");
        }
    }
}
