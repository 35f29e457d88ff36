package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.java2d.swing.internal.ChartPage;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.awt.datatransfer.DataFlavor;
import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.swing.JMenuItem;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(OnEventThread.class)
class ChartExportTest {
    private static final int RED = 0xffff0000;
    private static final int WHITE = 0xffffffff;

    /** Brings the first dot from (150, 100) to (250, 150), and leaves nothing where the last one was. */
    private static final Map<String, Rect> TOP_LEFT = Map.of("", new Rect(0, 0, 0.5, 0.5));

    @Test
    void copiesTheZoomedChartWithoutHighlights() throws Exception {
        ChartPanel panel = new ChartPanel(new Dots());
        panel.setSize(500, 300);
        panel.setZoom(TOP_LEFT);
        User user = new User(panel);
        BufferedImage shown = user.look(1);
        panel.selectRow(0);
        BufferedImage copied = (BufferedImage) user.copy().getTransferData(DataFlavor.imageFlavor);
        assertArrayEquals(User.pixels(shown), User.pixels(copied));
    }

    @Test
    void savesTheZoomedChartAtTheRenderersScale(@TempDir Path folder) throws IOException {
        ChartPanel panel = new ChartPanel(new Dots());
        panel.setSize(500, 300);
        ChartView view =
                new ChartView(panel, panel.getFigure(), ChartRenderer.of(10, 10).scale(2));
        view.viewing = view.viewing.zoomed(Map.of(), TOP_LEFT);
        Path file = folder.resolve("dots.png");
        new ChartExport(panel, view).save(file);
        BufferedImage saved = ImageIO.read(file.toFile());
        assertEquals(1000, saved.getWidth());
        assertEquals(RED, saved.getRGB(500, 300));
        assertEquals(WHITE, saved.getRGB(300, 200));
    }

    @Test
    void aTypedExtensionWinsOverTheChosenFormat() {
        assertEquals(Path.of("a.SVG"), ChartExport.withExtension(Path.of("a.SVG"), Format.PNG));
        assertEquals(Path.of("v1.2.jpg"), ChartExport.withExtension(Path.of("v1.2"), Format.JPEG));
    }

    @Test
    void printsOnePageThatFitsTheMargins() {
        // The default page has margins of 72 points, and 468 between them: half the chart's width.
        ChartPage page = new ChartPage(new Dots(), ChartRenderer.of(936, 400), new Size(936, 400));
        BufferedImage paper = new BufferedImage(612, 792, BufferedImage.TYPE_INT_ARGB);
        assertEquals(Printable.PAGE_EXISTS, page.print(paper.createGraphics(), new PageFormat(), 0));
        assertEquals(RED, paper.getRGB(72 + 234, 72 + 100));
        assertEquals(WHITE, paper.getRGB(72 + 467, 72 + 199));
        assertEquals(0, paper.getRGB(72 + 469, 72 + 201));
        assertEquals(Printable.NO_SUCH_PAGE, page.print(paper.createGraphics(), new PageFormat(), 1));
    }

    @Test
    void theMenuSpeaksTheRenderersLanguageAndRunsItsActions() {
        ChartPanel panel = new ChartPanel(new Dots());
        panel.setRenderer(ChartRenderer.of(500, 300).locale(Locale.GERMANY));
        panel.setZoom(TOP_LEFT);
        UIManager.put("Pergola.copy", "Bild kopieren");
        try {
            panel.getComponentPopupMenu().show(panel, 0, 0);
        } finally {
            UIManager.put("Pergola.copy", null);
        }
        List<JMenuItem> items = Arrays.stream(panel.getComponentPopupMenu().getSubElements())
                .map(JMenuItem.class::cast)
                .toList();
        assertEquals(
                List.of(
                        "Bild kopieren",
                        "Speichern unter…",
                        "Drucken…",
                        "Vergrößern",
                        "Verkleinern",
                        "Zoom zurücksetzen"),
                items.stream().map(JMenuItem::getText).toList());
        items.get(5).doClick(0);
        assertEquals(Map.of(), panel.getZoom());
    }
}
