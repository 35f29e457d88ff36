package dev.pergola.examples.gallery.reports;

import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.report.MonthlyReport;
import dev.pergola.layout.Figure;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The first page after the cover of the monthly report, as a picture. */
public final class ReportFirstPage implements Example {
    @Override
    public Figure figure() {
        try {
            return renderer().pages(MonthlyReport.report()).get(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
