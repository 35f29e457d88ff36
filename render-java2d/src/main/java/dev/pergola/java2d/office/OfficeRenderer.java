package dev.pergola.java2d.office;

import dev.pergola.internal.AtomicFile;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.internal.OptionalLibrary;
import dev.pergola.java2d.internal.RendererAccess;
import dev.pergola.java2d.internal.SceneSource;
import dev.pergola.java2d.internal.office.OfficeFiles;
import dev.pergola.java2d.internal.office.OpenFiles;
import dev.pergola.layout.Figure;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;

/**
 * Writes PowerPoint and Word files, and puts figures in files that are open in Apache POI, with the theme, locale,
 * fonts and strictness of a {@link ChartRenderer}. It is immutable, and needs {@code org.apache.poi:poi-ooxml}.
 *
 * <pre>{@code
 * OfficeRenderer office = OfficeRenderer.of(renderer).editableCharts();
 * office.save(report, Path.of("report.pptx"));
 * office.add(chart, slide.getPlaceholder(1));
 * }</pre>
 */
@SuppressWarnings("exports") // Were POI required transitively, every application would need it in order to compile.
public final class OfficeRenderer {
    private final SceneSource source;
    private final boolean editable;

    private OfficeRenderer(SceneSource source, boolean editable) {
        this.source = source;
        this.editable = editable;
    }

    /**
     * Returns a writer that has a renderer's settings.
     *
     * @throws dev.pergola.MissingDependencyException if POI is absent
     */
    public static OfficeRenderer of(ChartRenderer renderer) {
        OptionalLibrary.OFFICE.require();
        return new OfficeRenderer(RendererAccess.scenes(Objects.requireNonNull(renderer, "renderer")), false);
    }

    /**
     * Makes bar, line, area, pie and scatter charts native charts of Office, with their data behind them. A figure that
     * such a chart cannot show stays shapes or a picture, with the advice {@code advice-chart-not-editable}.
     */
    public OfficeRenderer editableCharts() {
        return new OfficeRenderer(source, true);
    }

    /** Saves a figure or a report as {@code .pptx} or {@code .docx}. If that fails, an existing file is unharmed. */
    public void save(Figure figure, Path file) throws IOException {
        save(List.of(figure), file);
    }

    /** Saves figures and reports in one file, one after the other. */
    public void save(List<? extends Figure> figures, Path file) throws IOException {
        byte[] content = OfficeFiles.bytes(figures, file, source, editable);
        AtomicFile.write(file, out -> out.write(content));
    }

    /** Writes a figure or a report as a presentation, to a stream that stays open. Nothing is written if drawing fails. */
    public void writePptx(Figure figure, OutputStream out) throws IOException {
        writePptx(List.of(figure), out);
    }

    /** Writes figures and reports as one presentation. */
    public void writePptx(List<? extends Figure> figures, OutputStream out) throws IOException {
        out.write(OfficeFiles.bytes(figures, true, source, editable));
        out.flush();
    }

    /** Writes a figure or a report as a Word file, to a stream that stays open. Nothing is written if drawing fails. */
    public void writeDocx(Figure figure, OutputStream out) throws IOException {
        writeDocx(List.of(figure), out);
    }

    /** Writes figures and reports as one Word file. */
    public void writeDocx(List<? extends Figure> figures, OutputStream out) throws IOException {
        out.write(OfficeFiles.bytes(figures, false, source, editable));
        out.flush();
    }

    /** Puts a figure on a slide, laid out to fill a rectangle in points. */
    public void add(Figure figure, XSLFSlide slide, Rectangle2D area) {
        new OpenFiles(source, editable).add(figure, slide, area);
    }

    /** Puts a figure in place of a placeholder, or of any other shape on a slide, which is removed. */
    public void add(Figure figure, XSLFShape placeholder) {
        new OpenFiles(source, editable).replace(figure, placeholder);
    }

    /** Puts a figure at the end of a document, at the renderer's size or scaled down to the page. A table is one of Word's. */
    public void add(Figure figure, XWPFDocument document) {
        new OpenFiles(source, editable).add(figure, document);
    }

    /** Puts a figure at the end of a paragraph, at the renderer's size or scaled down to the page or the paragraph's cell. */
    public void add(Figure figure, XWPFParagraph paragraph) {
        new OpenFiles(source, editable).add(figure, paragraph);
    }

    /**
     * Puts a figure on a sheet, at the renderer's size. The data of an editable chart goes in a new sheet.
     *
     * @param cell where its top left corner is, such as {@code "E2"}
     */
    public void add(Figure figure, XSSFSheet sheet, String cell) {
        new OpenFiles(source, editable).add(figure, sheet, cell);
    }
}
