package dev.pergola.java2d.internal.office;

import dev.pergola.internal.Printable;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;

/** Markup as text, with Office's units, and the way from there into POI's trees. */
final class Xml {
    static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final double EMU_PER_PIXEL = 9525;
    static final double POINTS_PER_PIXEL = 0.75;

    private static final Map<String, String> NAMESPACES = new TreeMap<>(Map.ofEntries(
            Map.entry("a", SCHEMAS + "drawingml/2006/main"),
            Map.entry("c", SCHEMAS + "drawingml/2006/chart"),
            Map.entry("cdr", SCHEMAS + "drawingml/2006/chartDrawing"),
            Map.entry("o", "urn:schemas-microsoft-com:office:office"),
            Map.entry("p", SCHEMAS + "presentationml/2006/main"),
            Map.entry("pic", SCHEMAS + "drawingml/2006/picture"),
            Map.entry("r", SCHEMAS + "officeDocument/2006/relationships"),
            Map.entry("v", "urn:schemas-microsoft-com:vml"),
            Map.entry("w", SCHEMAS + "wordprocessingml/2006/main"),
            Map.entry("wp", SCHEMAS + "drawingml/2006/wordprocessingDrawing"),
            Map.entry("xdr", SCHEMAS + "drawingml/2006/spreadsheetDrawing")));

    /** POI hands out the lowest free ids, so ours start well above them. */
    private static final int LOWEST_ID = 10_000;

    private Xml() {}

    /** Returns text for an element or an attribute, with a replacement for each character that XML forbids. */
    static String escaped(String text) {
        return Printable.line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&apos;")
                .replace("\"", "&quot;");
    }

    /** Returns an element that has only the attribute {@code val}, as most of a chart's and a document's have. */
    static String val(String name, Object value) {
        return "<" + name + (name.startsWith("w:") ? " w:val='" : " val='") + value + "'/>";
    }

    static String tag(String name, String... children) {
        return "<" + name + ">" + String.join("", children) + "</" + name + ">";
    }

    static String when(boolean wanted, String markup) {
        return wanted ? markup : "";
    }

    static <T> String each(List<T> things, Function<T, String> markup) {
        return things.stream().map(markup).collect(Collectors.joining());
    }

    static long emu(double pixels) {
        return Math.round(pixels * EMU_PER_PIXEL);
    }

    static long twips(double pixels) {
        return Math.round(pixels * 15);
    }

    static String hex(Color color) {
        return String.format(Locale.ROOT, "%06X", color.argb() & 0xffffff);
    }

    /** Office is not sent the bundled font, but has one of the same widths. */
    static String family(Font font) {
        return font.family().equals(Font.DEFAULT_FAMILY) ? "Arial" : escaped(font.family());
    }

    /** Returns the text of a part. Line ends in markup are only those of its templates. */
    static String document(String root, String children) {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?><" + root);
        NAMESPACES.forEach((prefix, uri) -> {
            if (root.startsWith(prefix + ":")
                    || children.contains("<" + prefix + ":")
                    || children.contains(" " + prefix + ":")) {
                text.append(" xmlns:" + prefix + "=\"" + uri + "\"");
            }
        });
        return text + ">" + children.replace("\n", "") + "</" + root + ">";
    }

    /** Adds elements after the children of one, but before its list of extensions, which must stay last. */
    static void append(XmlObject parent, String children) {
        try (XmlCursor to = parent.newCursor();
                XmlCursor from =
                        XmlObject.Factory.parse(document("all", children)).newCursor()) {
            if (!to.toChild(new QName(to.getName() == null ? "" : to.getName().getNamespaceURI(), "extLst"))) {
                to.toEndToken();
            }
            from.toFirstChild();
            for (boolean more = from.toFirstChild(); more; more = from.toNextSibling()) {
                from.copyXml(to);
            }
        } catch (XmlException e) {
            throw new IllegalStateException("Pergola wrote markup that is not well formed", e);
        }
    }

    /** Gives an element other children, and keeps its attributes. */
    static void replace(XmlObject parent, String children) {
        for (XmlObject child : parent.selectPath("*")) {
            try (XmlCursor cursor = child.newCursor()) {
                cursor.removeXml();
            }
        }
        append(parent, children);
    }

    /** Returns an id after which none is taken in a part of the application's. */
    static int lastId(XmlObject part) {
        int last = LOWEST_ID;
        try (XmlCursor cursor = part.newCursor()) {
            for (; cursor.hasNextToken(); cursor.toNextToken()) {
                if (cursor.isAttr()
                        && cursor.getName().equals(new QName("id"))
                        && cursor.getTextValue().matches("[0-9]{1,9}")) {
                    last = Math.max(last, Integer.parseInt(cursor.getTextValue()));
                }
            }
        }
        return last;
    }
}
