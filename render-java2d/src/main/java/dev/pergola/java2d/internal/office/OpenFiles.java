package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.EMU_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.POINTS_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.append;
import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.lastId;
import static dev.pergola.java2d.internal.office.Xml.tag;

import dev.pergola.internal.Checks;
import dev.pergola.java2d.internal.SceneSource;
import dev.pergola.java2d.internal.office.WordStyles.Style;
import dev.pergola.label.Label;
import dev.pergola.label.internal.Prose;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xslf.usermodel.XSLFGroupShape;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.TableWidthType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.openxmlformats.schemas.presentationml.x2006.main.CTGroupShape;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;

/** Puts figures in the files that an application has open. A strict renderer throws before any shape is added. */
public final class OpenFiles {
    private final Job job;

    public OpenFiles(SceneSource source, boolean editable) {
        job = new Job(source, editable);
    }

    public void add(Figure figure, XSLFSlide sheet, Rectangle2D points) {
        Rect box = new Rect(
                points.getX() / POINTS_PER_PIXEL,
                points.getY() / POINTS_PER_PIXEL,
                Checks.positive("width", points.getWidth()) / POINTS_PER_PIXEL,
                Checks.positive("height", points.getHeight()) / POINTS_PER_PIXEL);
        // Text has 13.5 points on a slide of the usual height, and down to 9 where the room is small.
        double usual = 18
                / job.theme.font().exactSize()
                * sheet.getSlideShow().getPageSize().getHeight()
                / 540;
        double zoom = Math.max(usual / 1.5, Math.min(usual, Math.min(box.width() / 400, box.height() / 280)));
        Slide slide = new Slide(job, new Part(sheet.getPackagePart(), lastId(sheet.getXmlObject())), Map.of());
        if (single(figure) instanceof DataTable table && hasOnlyCells(table)) {
            SlideTable fitted =
                    SlideTable.fitted(table, box.size(), zoom, Double.POSITIVE_INFINITY, job.context.locale(), job);
            job.report();
            fitted.write(
                    slide, new Point(box.x(), box.y()), fitted.cells().headerRows, fitted.cells().heights.length, "");
        } else {
            SceneShapes.figure(slide, drawn(figure, new Size(box.width() / zoom, box.height() / zoom)), box);
        }
        job.report();
        // POI lists a slide's shapes once, so it is told of the new ones.
        List<XSLFShape> shapes = sheet.getShapes();
        CTGroupShape tree = sheet.getXmlObject().getCSld().getSpTree();
        int before = new XSLFGroupShape(tree, sheet) {}.getShapes().size();
        append(tree, slide.markup());
        new XSLFGroupShape(tree, sheet) {}.getShapes().stream().skip(before).forEach(shape -> {
            shape.setParent(sheet);
            shapes.add(shape);
        });
    }

    public void replace(Figure figure, XSLFShape placeholder) {
        Rectangle2D area = placeholder.getAnchor();
        if (!(placeholder.getParent() instanceof XSLFSlide slide) || area == null) {
            throw new IllegalArgumentException("The shape \"" + placeholder.getShapeName()
                    + "\" must have a place of its own on a slide, and not be in a group, a layout or a master");
        }
        add(figure, slide, area);
        slide.removeShape(placeholder);
    }

    public void add(Figure figure, XWPFDocument document) {
        WordText text = text(document.getPackagePart(), document);
        if (!(single(figure) instanceof DataTable data)) {
            String run = run(figure, text, room(document));
            append(document.createParagraph().createRun().getCTR(), run);
            return;
        }
        WordTable table = WordTable.fitted(data, room(document).width(), text);
        job.report();
        Grid grid = table.cells().grid;
        String markup = table.markup();
        job.report();
        Stream.of(grid.title(), grid.subtitle()).forEach(label -> paragraph(label, "<w:keepNext/>", text, document));
        CTTbl added = document.getDocument().getBody().addNewTbl();
        append(added, inner(markup));
        document.insertTable(document.getBodyElements().size(), new XWPFTable(added, document));
        grid.notes().forEach(label -> paragraph(label, "", text, document));
        // Word would join the table to one that follows.
        document.createParagraph();
    }

    public void add(Figure figure, XWPFParagraph paragraph) {
        XWPFDocument document = paragraph.getDocument();
        Size room = room(document);
        if (paragraph.getBody() instanceof XWPFTableCell cell
                && cell.getWidthType() == TableWidthType.DXA
                && cell.getWidth() > 600) {
            room = new Size(cell.getWidth() / 15.0 - 15, room.height());
        }
        String run = run(single(figure), text(paragraph.getPart().getPackagePart(), document), room);
        append(paragraph.createRun().getCTR(), run);
    }

    public void add(Figure figure, XSSFSheet sheet, String cell) {
        if (!cell.matches("\\$?[A-Za-z]{1,3}\\$?[1-9][0-9]{0,6}")
                || !CellReference.cellReferenceIsWithinRange(
                        cell.replaceAll("[$0-9]", ""), cell.replaceAll("\\D", ""), SpreadsheetVersion.EXCEL2007)) {
            throw new IllegalArgumentException("\"" + cell + "\" is not the name of a cell, such as \"E2\"");
        }
        CellReference corner = new CellReference(cell);
        Job.Drawn drawn = drawn(single(figure), job.source.size(figure));
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        Part part = new Part(drawing.getPackagePart(), lastId(drawing.getCTDrawing()));
        Rect box = Rect.of(drawn.scene().size());
        String identity = "<xdr:cNvPr id='" + part.nextId() + "' name='" + drawn.name() + "' descr='"
                + drawn.alternative() + "'/>";
        NativeChart chart = drawn.chart();
        String shape = chart == null
                ? tag(
                        "xdr:pic",
                        tag("xdr:nvPicPr", identity, "<xdr:cNvPicPr/>"),
                        Paints.picture("xdr", part.picture(job.png(drawn.scene()))),
                        tag("xdr:spPr", Paints.transform(box, 0), Paints.RECTANGLE))
                : tag(
                        "xdr:graphicFrame",
                        tag("xdr:nvGraphicFramePr", identity, "<xdr:cNvGraphicFramePr/>"),
                        tag("xdr:xfrm", Paints.place(box)),
                        ChartPart.add(part, chart, drawn.scene(), dataSheet(sheet.getWorkbook())));
        job.report();
        append(drawing.getCTDrawing(), """
                <xdr:oneCellAnchor><xdr:from><xdr:col>%s</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%s</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>
                <xdr:ext cx='%s' cy='%s'/>%s<xdr:clientData/></xdr:oneCellAnchor>
                """.formatted(
                        corner.getCol(), corner.getRow(), emu(box.width()), emu(box.height()), shape));
    }

    private static XSSFSheet dataSheet(XSSFWorkbook book) {
        int number = 1;
        while (book.getSheet("Chart data " + number) != null) {
            number++;
        }
        return book.createSheet("Chart data " + number);
    }

    private Job.Drawn drawn(Figure figure, Size size) {
        Job.Drawn drawn = job.drawn(figure, job.source.scene(figure, size)).on(job.source.ground());
        job.report();
        return drawn;
    }

    /** Returns the content of a run with a figure at the renderer's size, or scaled down to some room. */
    private String run(Figure figure, WordText text, Size room) {
        Size size = job.source.size(figure);
        String run = text.figure(
                drawn(figure, size), Math.min(1, Math.min(room.width() / size.width(), room.height() / size.height())));
        job.report();
        return inner(run);
    }

    private void paragraph(Label label, String keep, WordText text, XWPFDocument document) {
        if (!label.isEmpty()) {
            Prose prose = job.prose(label);
            append(
                    document.createParagraph().getCTP(),
                    inner(text.paragraph(
                            Style.NORMAL, keep + text.look(prose), text.runs(prose.runs(), Style.NORMAL))));
        }
    }

    private WordText text(PackagePart part, XWPFDocument document) {
        return new WordText(job, new Part(part, lastId(document.getDocument())), new WordStyles(job, false));
    }

    /** A table with titles or notes is drawn as a whole, as they would have no place of their own in the rectangle. */
    private boolean hasOnlyCells(DataTable table) {
        Grid grid = ReportAccess.grid(table, SlideMaster.BODY.width(), job.context);
        return grid.title().isEmpty()
                && grid.subtitle().isEmpty()
                && grid.notes().isEmpty();
    }

    /** Returns the room for text in a document's last section. Word takes one that has none for Letter with margins of an inch. */
    private static Size room(XWPFDocument document) {
        CTSectPr section = document.getDocument().getBody().getSectPr();
        if (section == null
                || !section.isSetPgSz()
                || !section.isSetPgMar()
                || !section.getPgSz().isSetW()
                || !section.getPgSz().isSetH()) {
            return new Size(6.25 * 96, 9 * 96);
        }
        var margins = section.getPgMar();
        double width = POIXMLUnits.parseLength(section.getPgSz().xgetW())
                - (double) POIXMLUnits.parseLength(margins.xgetLeft())
                - POIXMLUnits.parseLength(margins.xgetRight());
        double height = POIXMLUnits.parseLength(section.getPgSz().xgetH())
                - (double) POIXMLUnits.parseLength(margins.xgetTop())
                - POIXMLUnits.parseLength(margins.xgetBottom());
        return new Size(Math.max(1, width / EMU_PER_PIXEL), Math.max(1, height / EMU_PER_PIXEL));
    }

    private static Figure single(Figure figure) {
        if (Objects.requireNonNull(figure, "figure") instanceof Report) {
            throw new IllegalArgumentException("A report is a file of its own: save it, or add its figures one by one");
        }
        return figure;
    }

    /** Returns the children of an element. */
    private static String inner(String element) {
        return element.substring(element.indexOf('>') + 1, element.lastIndexOf('<'));
    }
}
