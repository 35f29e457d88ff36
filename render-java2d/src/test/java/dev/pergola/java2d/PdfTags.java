package dev.pergola.java2d;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkedContentReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDMarkedContent;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF as a screen reader does. */
final class PdfTags {
    private final Map<List<Object>, String> texts = new HashMap<>();

    private PdfTags(PDDocument pdf) throws IOException {
        for (PDPage page : pdf.getPages()) {
            PDFMarkedContentExtractor extractor = new PDFMarkedContentExtractor();
            extractor.setSuppressDuplicateOverlappingText(false);
            extractor.processPage(page);
            for (PDMarkedContent content : extractor.getMarkedContents()) {
                texts.put(
                        List.of(page.getCOSObject(), content.getMCID()),
                        content.getContents().stream()
                                .map(piece -> piece instanceof TextPosition letter ? letter.getUnicode() : "")
                                .collect(Collectors.joining()));
            }
        }
    }

    /** Returns the tags in the document, such as {@code "H1[Sales] Figure[its description] Table[...]"}. */
    static String of(byte[] file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            return new PdfTags(pdf).within((PDStructureElement)
                    pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0));
        }
    }

    private String within(PDStructureElement tag) {
        if (tag.getAlternateDescription() != null) {
            return tag.getAlternateDescription();
        }
        StringBuilder read = new StringBuilder();
        for (Object kid : tag.getKids()) {
            if (kid instanceof PDStructureElement inner) {
                read.append(read.toString().endsWith("]") ? " " : "").append(name(inner) + "[" + within(inner) + "]");
            } else if (kid instanceof Integer number) {
                read.append(texts.get(List.of(tag.getPage().getCOSObject(), number)));
            } else if (kid instanceof PDMarkedContentReference mark) {
                read.append(texts.get(List.of(mark.getPage().getCOSObject(), mark.getMCID())));
            }
        }
        return read.toString();
    }

    /** A cell's name has its scope and spans, as in {@code "TH:Column:ColSpan=2"}. */
    private static String name(PDStructureElement tag) {
        StringBuilder name = new StringBuilder(tag.getStructureType());
        COSDictionary attributes = tag.getCOSObject().getCOSDictionary(COSName.A);
        if (attributes != null) {
            name.append(attributes.containsKey("Scope") ? ":" + attributes.getNameAsString("Scope") : "");
            for (String span : List.of("ColSpan", "RowSpan")) {
                name.append(attributes.containsKey(span) ? ":" + span + "=" + attributes.getInt(span) : "");
            }
        }
        return name.toString();
    }
}
