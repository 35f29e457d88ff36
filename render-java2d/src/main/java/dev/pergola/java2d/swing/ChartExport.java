package dev.pergola.java2d.swing;

import dev.pergola.MissingDependencyException;
import dev.pergola.WarningException;
import dev.pergola.java2d.Format;
import dev.pergola.java2d.internal.OptionalLibrary;
import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.internal.Bindings;
import dev.pergola.java2d.swing.internal.ChartPage;
import dev.pergola.java2d.swing.internal.CopyHandler;
import dev.pergola.java2d.swing.internal.PlainText;
import dev.pergola.scene.Size;
import java.awt.datatransfer.DataFlavor;
import java.awt.print.PageFormat;
import java.awt.print.PrinterAbortException;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.TransferHandler;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Copies, saves and prints a panel's figure at its present size and zoom, without highlights. */
final class ChartExport {
    private final ChartPanel panel;
    private final ChartView view;
    private @Nullable File lastFolder;

    ChartExport(ChartPanel panel, ChartView view) {
        this.panel = panel;
        this.view = view;
    }

    void bind() {
        panel.setTransferHandler(new CopyHandler(
                DataFlavor.imageFlavor, () -> view.sizedRenderer().image(view.zoomedFigure())));
        bind("copy", Kind.COPY, this::copy, "ctrl C", "meta C", "COPY");
        bind("save", Kind.SAVE, this::save, "ctrl S", "meta S");
        bind("print", Kind.PRINT, this::print, "ctrl P", "meta P");
    }

    private void bind(String name, Kind kind, Export export, String... keys) {
        Runnable command = () -> {
            if (panel.listeners.allow(kind, ConsumableEvent.now(), null)) {
                attempt(name, export);
            }
        };
        Bindings.bind(panel, name, command, keys);
    }

    private void attempt(String name, Export export) {
        try {
            export.run();
        } catch (PrinterAbortException cancelled) {
            // The user knows.
        } catch (IOException
                | PrinterException
                | MissingDependencyException
                | WarningException
                | IllegalArgumentException
                | IllegalStateException e) {
            // The message of a file system's exception may be no more than the file's name.
            String message = e instanceof IOException || e.getMessage() == null ? e.toString() : e.getMessage();
            JOptionPane.showMessageDialog(panel, PlainText.lines(message), view.word(name), JOptionPane.ERROR_MESSAGE);
        }
    }

    private void copy() {
        panel.getTransferHandler()
                .exportToClipboard(panel, panel.getToolkit().getSystemClipboard(), TransferHandler.COPY);
    }

    private void save() throws IOException {
        JFileChooser chooser = new JFileChooser(lastFolder);
        chooser.setAcceptAllFileFilterUsed(false);
        for (Format format : Format.values()) {
            if (isAvailable(format)) {
                chooser.addChoosableFileFilter(new FileNameExtensionFilter(
                        format.name(), format.extensions().toArray(String[]::new)));
            }
        }
        while (chooser.showSaveDialog(panel) == JFileChooser.APPROVE_OPTION) {
            lastFolder = chooser.getCurrentDirectory();
            Format chosen = Format.valueOf(chooser.getFileFilter().getDescription());
            Path file = withExtension(chooser.getSelectedFile().toPath(), chosen);
            if (!Files.exists(file) || mayReplace(file)) {
                save(file);
                return;
            }
        }
    }

    void save(Path file) throws IOException {
        view.sizedRenderer().save(view.zoomedFigure(), file);
    }

    /** An extension that the user typed wins over the chosen format. */
    static Path withExtension(Path file, Format chosen) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean typed = Arrays.stream(Format.values())
                .flatMap(format -> format.extensions().stream())
                .anyMatch(extension -> name.endsWith("." + extension));
        return typed
                ? file
                : file.resolveSibling(
                        file.getFileName() + "." + chosen.extensions().get(0));
    }

    /** The user can do nothing about a library that the application left out. */
    private static boolean isAvailable(Format format) {
        return switch (format) {
            case PNG, JPEG, SVG -> true;
            case PDF -> OptionalLibrary.PDF.isPresent();
        };
    }

    private boolean mayReplace(Path file) {
        String question = PlainText.lines(view.word("replace", String.valueOf(file.getFileName())));
        return JOptionPane.showConfirmDialog(panel, question, view.word("save"), JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }

    private void print() throws PrinterException {
        PrinterJob job = PrinterJob.getPrinterJob();
        PageFormat page = job.defaultPage();
        Size size = view.size();
        page.setOrientation(size.width() > size.height() ? PageFormat.LANDSCAPE : PageFormat.PORTRAIT);
        job.setJobName(panel.getAccessibleContext().getAccessibleName());
        job.setPrintable(new ChartPage(view.zoomedFigure(), view.sizedRenderer(), size), page);
        if (job.printDialog()) {
            job.print();
        }
    }

    private interface Export {
        void run() throws IOException, PrinterException;
    }
}
