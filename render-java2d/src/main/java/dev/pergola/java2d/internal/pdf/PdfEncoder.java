package dev.pergola.java2d.internal.pdf;

import dev.pergola.Warning;
import dev.pergola.internal.Printable;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.report.ReportPage;
import dev.pergola.report.internal.document.Document;
import dev.pergola.scene.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Writes scenes as the pages of a tagged PDF, one at a time, so that none has to be kept. */
public final class PdfEncoder {
    private final PdfFile file = new PdfFile();
    private final int pageTree = file.reserve();
    private final List<String> pages = new ArrayList<>();
    private final Bookmarks bookmarks = new Bookmarks();

    /** Where PDFBox makes subsets of fonts and encodes images. It lies in memory, and is never saved. */
    private final PDDocument workshop = new PDDocument();

    private final PdfPainter.Tools tools;
    private @Nullable PdfMetadata metadata;

    public PdfEncoder(Fonts fonts, boolean archival) {
        Conformance conformance = new Conformance(archival);
        TagTree tree = new TagTree(file);
        // PDF/A forbids asking a viewer to smooth an image.
        tools = new PdfPainter.Tools(
                file,
                fonts,
                new PdfText(file, workshop),
                new PdfPaints(file, workshop, !archival),
                tree,
                new Tagger(tree, conformance),
                new PdfLinks(file, tree, conformance),
                conformance);
    }

    /** Starts another report or figure, which has headings and anchors of its own. */
    public void restart() {
        tools.tagger().restart();
        tools.links().restart();
    }

    /** Adds a page. The first gives the document its title, and what it is about. */
    public void add(Scene scene, List<ReportPage.Bookmark> headings, Document.About about) {
        String language = about.language().stripExtensions().toLanguageTag();
        if (metadata == null) {
            metadata = new PdfMetadata(
                    (scene.title().isBlank() ? scene.description() : scene.title()).strip(),
                    Printable.line(about.author()),
                    about.subject().isBlank() ? scene.description() : Printable.line(about.subject()),
                    language);
        }
        int page = file.reserve();
        pages.add(PdfFile.ref(page));
        tools.conformance().page(pages.size());
        tools.tree().startPage(page, language.equals(metadata.language()) ? "" : language);
        PdfPainter painter = new PdfPainter(tools, scene, page);
        file.put(page, "<</Type/Page/Parent " + PdfFile.ref(pageTree) + painter.paint() + ">>");
        headings.forEach(heading ->
                bookmarks.add(heading.level(), file.string(heading.title()), painter.destination(heading.y())));
    }

    /** Returns the file, once {@code warn} has had the warnings about it. */
    public byte[] finish(Consumer<List<Warning>> warn) {
        PdfMetadata about = Objects.requireNonNull(metadata, "There is no page");
        try (workshop) {
            tools.text().finish();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the PDF", e);
        }
        List<Warning> warnings = new ArrayList<>(tools.links().finish());
        file.put(pageTree, "<</Type/Pages/Count " + pages.size() + "/Kids[" + String.join(" ", pages) + "]>>");
        String catalog = "/Type/Catalog/Pages " + PdfFile.ref(pageTree) + "/MarkInfo<</Marked true>>/StructTreeRoot "
                + PdfFile.ref(tools.tree().finish()) + bookmarks.writeTo(file);
        int information = about.information(file);

        Conformance conformance = tools.conformance();
        conformance.page(0);
        if (about.title().isEmpty()) {
            conformance.notAccessible("it has no title; give the report or the first figure one");
        }
        if (!file.isWithinLimits()) {
            conformance.notArchival(
                    "a title, description or link has over 32,767 bytes, or there are over 8 million objects");
        }
        warnings.addAll(conformance.warnings());
        warn.accept(warnings);
        return file.finish(file.add("<<" + catalog + about.entries(file, conformance) + ">>"), information);
    }
}
