package dev.pergola.java2d.swing.internal;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.TransferHandler;

/** Copies a component's content to the clipboard in one flavour. */
@SuppressWarnings("serial")
public final class CopyHandler extends TransferHandler {
    private final DataFlavor flavor;
    private final Supplier<?> content;

    /** The content is made at the moment of copying. */
    public CopyHandler(DataFlavor flavor, Supplier<?> content) {
        this.flavor = flavor;
        this.content = content;
    }

    @Override
    public int getSourceActions(JComponent component) {
        return COPY;
    }

    @Override
    protected Transferable createTransferable(JComponent component) {
        return new Copied(flavor, content.get());
    }

    private record Copied(DataFlavor flavor, Object content) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {flavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor wanted) {
            return flavor.equals(wanted);
        }

        @Override
        public Object getTransferData(DataFlavor wanted) throws UnsupportedFlavorException {
            if (!isDataFlavorSupported(wanted)) {
                throw new UnsupportedFlavorException(wanted);
            }
            return content;
        }
    }
}
