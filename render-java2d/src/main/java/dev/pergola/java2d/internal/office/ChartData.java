package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.internal.Printable;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.report.internal.chart.NativeChart.Series;
import dev.pergola.report.internal.chart.NativeChart.Value;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Puts a native chart's data in a sheet, and gives the references to it with the copies that the chart keeps. */
final class ChartData {
    private final XSSFSheet sheet;
    private final NativeChart chart;
    private final CellStyle text;
    private final CellStyle date;
    private final String dateFormat;
    private @Nullable String keys;

    ChartData(XSSFSheet sheet, NativeChart chart) {
        this.sheet = sheet;
        this.chart = chart;
        XSSFWorkbook book = sheet.getWorkbook();
        sheet.setDefaultColumnWidth(16);
        // Text then stays text when its cell is edited, even if it starts with "=".
        text = book.createCellStyle();
        text.setQuotePrefixed(true);
        dateFormat = chart.keys().dateFormat();
        date = book.createCellStyle();
        date.setDataFormat(book.createDataFormat().getFormat(dateFormat));
    }

    /** Returns the reference to the name of a series. */
    String name(int series) {
        return tag(
                "c:tx",
                texts(column(series), 0, List.of(chart.series().get(series).name())));
    }

    /** Returns the references to the keys and the values of a series. */
    String values(int index) {
        Series series = chart.series().get(index);
        String values =
                numbers(column(index), series.values().stream().map(Value::y).toList(), false);
        if (chart.plot() instanceof NativeChart.Points) {
            texts(2 * index, 0, List.of(chart.keys().title()));
            return tag(
                            "c:xVal",
                            numbers(
                                    2 * index,
                                    series.values().stream().map(Value::x).toList(),
                                    true))
                    + tag("c:yVal", values);
        }
        if (keys == null) {
            texts(0, 0, List.of(chart.keys().title()));
            keys = chart.keys().dates().isEmpty()
                    ? texts(0, 1, chart.keys().names())
                    : numbers(0, chart.keys().dates(), true);
        }
        return tag("c:cat", keys) + tag("c:val", values);
    }

    private int column(int series) {
        return chart.plot() instanceof NativeChart.Points ? 2 * series + 1 : series + 1;
    }

    private String texts(int column, int firstRow, List<String> texts) {
        StringBuilder points = new StringBuilder(val("c:ptCount", texts.size()));
        for (int i = 0; i < texts.size(); i++) {
            // Office reads _x0041_ as "A".
            String kept = Printable.line(texts.get(i)).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            Cell cell = cell(column, firstRow + i);
            cell.setCellValue(kept);
            cell.setCellStyle(text);
            points.append(point(i, escaped(kept)));
        }
        return tag("c:strRef", reference(column, firstRow, texts.size()), tag("c:strCache", points.toString()));
    }

    private String numbers(int column, List<Double> numbers, boolean areKeys) {
        StringBuilder points = new StringBuilder(
                tag("c:formatCode", areKeys ? escaped(dateFormat) : "General") + val("c:ptCount", numbers.size()));
        for (int i = 0; i < numbers.size(); i++) {
            double number = numbers.get(i);
            if (!Double.isNaN(number)) {
                Cell cell = cell(column, 1 + i);
                cell.setCellValue(number);
                cell.setCellStyle(areKeys ? date : null);
                points.append(point(i, String.valueOf(number)));
            }
        }
        return tag("c:numRef", reference(column, 1, numbers.size()), tag("c:numCache", points.toString()));
    }

    private static String point(int index, String value) {
        return "<c:pt idx='" + index + "'>" + tag("c:v", value) + "</c:pt>";
    }

    private Cell cell(int column, int row) {
        return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }

    private String reference(int column, int row, int count) {
        return tag(
                "c:f",
                escaped(new CellReference(sheet.getSheetName(), row, column, true, true).formatAsString()
                        + when(
                                count > 1,
                                ":" + new CellReference(row + count - 1, column, true, true).formatAsString())));
    }
}
