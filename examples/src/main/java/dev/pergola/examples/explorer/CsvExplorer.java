package dev.pergola.examples.explorer;

import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.io.ImportException;
import java.awt.Cursor;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The window, and the opening of files. What it shows is an {@link ExplorerPanel}. */
public final class CsvExplorer {
    private final JFrame frame = new JFrame();
    private final JFileChooser chooser = new JFileChooser(".");

    private CsvExplorer() {
        chooser.setFileFilter(new FileNameExtensionFilter("CSV and TSV files", "csv", "tsv", "txt"));
        JMenu file = new JMenu("File");
        file.setMnemonic(KeyEvent.VK_F);
        JMenuItem open = file.add("Open…");
        open.setAccelerator(
                KeyStroke.getKeyStroke(KeyEvent.VK_O, frame.getToolkit().getMenuShortcutKeyMaskEx()));
        open.addActionListener(event -> {
            if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
                open(chooser.getSelectedFile().toPath());
            }
        });
        frame.setJMenuBar(new JMenuBar());
        frame.getJMenuBar().add(file);
        frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        show("Made-up orders", MadeUpOrders.create());
        frame.pack();
        frame.setVisible(true);
    }

    /** Opens the file that the argument names, or shows made-up data if there is none. */
    public static void main(String[] arguments) throws ReflectiveOperationException, UnsupportedLookAndFeelException {
        UIManager.put("swing.boldMetal", false);
        UIManager.setLookAndFeel(System.getProperty("swing.defaultlaf", UIManager.getSystemLookAndFeelClassName()));
        SwingUtilities.invokeLater(() -> {
            CsvExplorer explorer = new CsvExplorer();
            if (arguments.length > 0 && !arguments[0].isEmpty()) {
                explorer.open(Path.of(arguments[0]));
            }
        });
    }

    /** Reads in the background, so that a large file does not freeze the window. */
    private void open(Path file) {
        frame.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
        new SwingWorker<Dataset, Void>() {
            @Override
            protected Dataset doInBackground() throws IOException {
                return Csv.read(file);
            }

            @Override
            protected void done() {
                frame.setCursor(Cursor.getDefaultCursor());
                try {
                    show(String.valueOf(file.getFileName()), get());
                } catch (ExecutionException e) {
                    explain(Objects.requireNonNullElse(e.getCause(), e));
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }.execute();
    }

    private void explain(Throwable failure) {
        JTextArea reason =
                new JTextArea(failure instanceof ImportException ? failure.getMessage() : failure.toString(), 4, 40);
        reason.setLineWrap(true);
        reason.setWrapStyleWord(true);
        reason.setEditable(false);
        JOptionPane.showMessageDialog(
                frame, new JScrollPane(reason), "Cannot open the file", JOptionPane.ERROR_MESSAGE);
    }

    private void show(String name, Dataset data) {
        frame.setTitle(name + " – CSV explorer");
        frame.setContentPane(new ExplorerPanel(name, data));
        frame.revalidate();
    }
}
