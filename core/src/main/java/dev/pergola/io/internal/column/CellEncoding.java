package dev.pergola.io.internal.column;

import dev.pergola.io.internal.cell.IsoDay;
import dev.pergola.io.internal.cell.PlainDecimal;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The encodings of a cell in a {@link RawColumn}. The three lowest bits of the first byte are the tag. */
final class CellEncoding {
    /** A header of variable length (whether characters take two bytes, and their number), and then the characters. */
    static final int SPELT_OUT = 0;
    /** Two bytes: the code of a text in the column's dictionary. */
    static final int CODED = 1;
    /** Four bytes: a {@link PlainDecimal}. */
    static final int SHORT_DECIMAL = 2;
    /** Eight bytes: a {@link PlainDecimal}. */
    static final int LONG_DECIMAL = 3;
    /** Four bytes: an {@link IsoDay}. */
    static final int DAY = 4;

    static final int FORM_BITS = 3;
    static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private CellEncoding() {}
}
