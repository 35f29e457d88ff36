package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.SCHEMAS;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.family;
import static dev.pergola.java2d.internal.office.Xml.hex;
import static dev.pergola.java2d.internal.office.Xml.replace;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Shades;
import dev.pergola.report.internal.document.Document;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSheet;
import org.apache.poi.xslf.usermodel.XSLFSlideLayout;
import org.apache.poi.xslf.usermodel.XSLFSlideMaster;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;

/** Turns POI's blank presentation into one of 16:9, with a theme's colours and fonts in its master and layouts. */
final class SlideMaster {
    static final Size SLIDE = new Size(1280, 720);
    static final Rect BODY = new Rect(64, 124, 1152, 536);
    static final Rect HEADER = new Rect(64, 14, 1152, 20);
    static final Rect FOOTER = new Rect(64, 674, 1152, 24);
    static final Rect COVER_TITLE = new Rect(96, 170, 1088, 200);
    static final Rect COVER_TEXT = new Rect(96, 412, 1088, 200);

    /** Font sizes in pixels: 44, 28, 18 and 10.5 points. */
    static final double LARGE = 176 / 3.0;

    static final double TITLE = 112 / 3.0;
    static final double TEXT = 24;
    static final double SMALL = 14;

    /** The room for a bullet, and between two paragraphs. */
    static final double INDENT = 40;

    static final double SPACING = 10;

    static final String TITLE_PLACE = "type='title'";
    static final String FOOTER_PLACE = "type='ftr' sz='quarter' idx='11'";
    static final String NUMBER_PLACE = "type='sldNum' sz='quarter' idx='12'";

    /** What every tree of shapes starts with. */
    static final String TREE =
            "<p:nvGrpSpPr><p:cNvPr id='1' name=''/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>";

    private static final Size LOGO = new Size(180, 44);
    private static final Size COVER_LOGO = new Size(320, 80);

    final Rect title;

    private final Job job;
    private final Theme theme;

    SlideMaster(Job job, boolean hasLogo) {
        this.job = job;
        theme = job.theme;
        title = mirrored(new Rect(64, 38, hasLogo ? 1152 - LOGO.width() - 20 : 1152, 72));
    }

    Rect mirrored(Rect box) {
        return job.context.isRightToLeft()
                ? new Rect(SLIDE.width() - box.right(), box.y(), box.width(), box.height())
                : box;
    }

    /** Takes the document whose logo and watermark all the slides have, if there is such a one. */
    void apply(XMLSlideShow show, @Nullable Document shared) {
        show.setPageSize(new Dimension(960, 540));
        try (XmlCursor size = show.getCTPresentation().getSldSz().newCursor()) {
            size.removeAttribute(new QName("type"));
        }
        XSLFSlideMaster master = show.getSlideMasters().get(0);
        for (XSLFSlideLayout layout : master.getSlideLayouts()) {
            widen(layout);
        }
        colorsAndFonts(master);
        String start = job.context.isRightToLeft() ? "algn='r' rtl='1'" : "algn='l'";
        replace(
                master.getXmlObject().getTxStyles().getTitleStyle(),
                "<a:lvl1pPr " + start + ">" + font(TITLE, theme.titleFont(), "tx2", "+mj-lt") + "</a:lvl1pPr>");
        replace(master.getXmlObject().getTxStyles().getBodyStyle(), each(List.of(1, 2, 3, 4, 5), level -> """
                <a:lvl%1$spPr marL='%2$s' indent='-%3$s' %4$s><a:spcBef><a:spcPts val='%5$s'/></a:spcBef>
                <a:buClr><a:schemeClr val='tx2'/></a:buClr><a:buFont typeface='Arial'/><a:buChar char='•'/>%6$s</a:lvl%1$spPr>
                """.formatted(
                        level,
                        emu(level * INDENT),
                        emu(INDENT),
                        start,
                        Paints.size(SPACING),
                        font(TEXT, theme.font(), "tx1", "+mn-lt"))));
        shapes(master, slide -> {
            marks(slide, shared, false);
            slide.placeholder("Title", TITLE_PLACE, title, prompt("ctr", "", "Title"));
            slide.placeholder("Text", "type='body' idx='1'", BODY, prompt("t", "", "Text"));
            String small = "<a:defRPr sz='" + Paints.size(SMALL) + "'>" + Paints.fill(theme.mutedColor())
                    + "</a:defRPr></a:lvl1pPr>";
            slide.placeholder(
                    "Date",
                    "type='dt' sz='half' idx='2'",
                    mirrored(new Rect(780, FOOTER.y(), 130, FOOTER.height())),
                    prompt("ctr", "<a:lvl1pPr algn='ctr'>" + small, ""));
            slide.placeholder(
                    "Footer",
                    "type='ftr' sz='quarter' idx='3'",
                    mirrored(FOOTER.strip(Side.LEFT, 700)),
                    prompt("ctr", "<a:lvl1pPr " + start + ">" + small, ""));
            slide.placeholder(
                    "Slide number",
                    "type='sldNum' sz='quarter' idx='4'",
                    mirrored(FOOTER.strip(Side.RIGHT, 290)),
                    prompt("ctr", "<a:lvl1pPr algn='" + (job.context.isRightToLeft() ? "l" : "r") + "'>" + small, ""));
        });
        opening(master.getLayout(SlideLayout.TITLE), "type='ctrTitle'", "type='subTitle' idx='1'", shared, true);
        opening(master.getLayout(SlideLayout.SECTION_HEADER), TITLE_PLACE, "type='body' idx='1'", shared, false);
    }

    private void opening(
            XSLFSlideLayout layout, String titlePlace, String textPlace, @Nullable Document shared, boolean cover) {
        layout.getXmlObject().setShowMasterSp(!cover);
        shapes(layout, slide -> {
            marks(slide, cover ? shared : null, true);
            slide.rectangle(
                    "Rule",
                    "",
                    new Rect(COVER_TITLE.x(), COVER_TITLE.bottom() + 18, COVER_TITLE.width(), 4),
                    Shades.accent(theme));
            slide.placeholder(
                    "Title",
                    titlePlace,
                    COVER_TITLE,
                    prompt(
                            "b",
                            tag("a:lvl1pPr", font(LARGE, theme.titleFont(), cover ? "tx1" : "tx2", "+mj-lt")),
                            "Title"));
            slide.placeholder(
                    "Text",
                    textPlace,
                    COVER_TEXT,
                    prompt("t", "<a:lvl1pPr marL='0' indent='0'><a:buNone/></a:lvl1pPr>", "Text"));
            slide.placeholder("Footer", FOOTER_PLACE, null, "<a:bodyPr/><a:p/>");
            slide.placeholder("Slide number", NUMBER_PLACE, null, "<a:bodyPr/><a:p/>");
        });
    }

    /** Adds a document's watermark and logo. */
    void marks(Slide slide, @Nullable Document document, boolean cover) {
        if (document == null) {
            return;
        }
        if (!document.watermark().isBlank()) {
            Font font = theme.titleFont().bold();
            double size = Math.min(140, font.exactSize() * 950 / job.context.width(document.watermark(), font));
            TextNode text = job.context
                    .text(document.watermark(), font.size(Math.max(1, size)))
                    .color(theme.textColor().opacity(0.07))
                    .angle(-25)
                    .at(Anchor.CENTER.on(Rect.of(SLIDE)), Anchor.CENTER);
            slide.text(
                    "Watermark",
                    Paints.transform(Paints.box(text), text.angle()) + Paints.RECTANGLE,
                    Paints.line(text, 1, ""));
        }
        Picture logo = document.logo();
        if (logo != null) {
            Size room = cover ? COVER_LOGO : LOGO;
            Size size = LabelAccess.inRole(logo, room, 1).preferredSize(job.context, room);
            Job.Drawn drawn = job.small(logo.height(size.height()).anchor(Anchor.CENTER), size);
            Rect box = cover
                    ? new Rect(COVER_TITLE.x(), 72, size.width(), size.height())
                    : new Rect(
                            BODY.right() - size.width(),
                            title.centerY() - size.height() / 2,
                            size.width(),
                            size.height());
            slide.picture(job.png(drawn.scene()), drawn.alternative(), mirrored(box));
        }
    }

    private void shapes(XSLFSheet sheet, Consumer<Slide> content) {
        Slide slide = new Slide(job, new Part(sheet.getPackagePart(), 1), Map.of());
        content.accept(slide);
        replace(tree(sheet), TREE + slide.markup());
    }

    static XmlObject tree(XSLFSheet sheet) {
        return sheet.getXmlObject()
                .selectPath("declare namespace p='" + SCHEMAS + "presentationml/2006/main' ./p:cSld/p:spTree")[0];
    }

    private void colorsAndFonts(XSLFSlideMaster master) {
        var elements = master.getTheme().getXmlObject().getThemeElements();
        Map<String, Color> colors = new LinkedHashMap<>();
        colors.put("dk1", theme.textColor());
        colors.put("lt1", theme.backgroundSeen());
        colors.put("dk2", Shades.accent(theme));
        colors.put("lt2", theme.gridColor());
        for (int i = 0; i < 6; i++) {
            colors.put("accent" + (i + 1), theme.palette().color(i));
        }
        colors.put("hlink", Shades.accent(theme));
        colors.put("folHlink", Shades.accent(theme));
        replace(
                elements.getClrScheme(),
                each(
                        List.copyOf(colors.entrySet()),
                        color -> tag("a:" + color.getKey(), val("a:srgbClr", hex(color.getValue())))));
        Function<Font, String> faces =
                font -> "<a:latin typeface='" + family(font) + "'/><a:ea typeface=''/><a:cs typeface=''/>";
        replace(
                elements.getFontScheme(),
                tag("a:majorFont", faces.apply(theme.titleFont())) + tag("a:minorFont", faces.apply(theme.font())));
    }

    /** POI's layouts are for slides of 4:3. */
    private static void widen(XSLFSlideLayout layout) {
        try (XmlCursor cursor = layout.getXmlObject().newCursor()) {
            for (; cursor.hasNextToken(); cursor.toNextToken()) {
                if (cursor.isAttr()
                        && Set.of("x", "cx").contains(cursor.getName().getLocalPart())) {
                    cursor.setTextValue(String.valueOf(Long.parseLong(cursor.getTextValue()) * 4 / 3));
                }
            }
        }
    }

    private static String font(double pixels, Font style, String color, String face) {
        return "<a:defRPr sz='%s' b='%s' i='%s'><a:solidFill><a:schemeClr val='%s'/></a:solidFill><a:latin typeface='%s'/></a:defRPr>"
                .formatted(Paints.size(pixels), style.isBold() ? 1 : 0, style.isItalic() ? 1 : 0, color, face);
    }

    private static String prompt(String anchor, String style, String text) {
        return "<a:bodyPr " + SlideText.FLUSH + " anchor='" + anchor + "'><a:normAutofit/></a:bodyPr>"
                + tag("a:lstStyle", style) + tag("a:p", when(!text.isEmpty(), tag("a:r", tag("a:t", text))));
    }
}
