package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.preview;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotingTest {
    private static final ImportInfo STRICT = ImportInfo.create().strict();

    private static void assertReads(String text, Quoting quoting, String grid, String... codes) throws IOException {
        Dataset data = read(text);
        assertEquals(grid, grid(data));
        assertEquals(List.of(codes), codes(data));
        assertEquals(quoting, preview(text).quoting());
        Dataset confirmed = read(text, STRICT.quoting(quoting));
        assertEquals(data, confirmed);
        assertEquals(List.of(), confirmed.warnings());
    }

    @Test
    void backslashesEscapeQuotes() throws IOException {
        assertReads(
                "k,n\n\"A \\\"tall\\\" jar\",1\n\"C:\\\\new\",2\nD:\\new,3\n\"6\\\"\",4\n\"a\\\",b\",5\n",
                Quoting.BACKSLASH,
                "k|n\nA \"tall\" jar|1\nC:\\new|2\nD:\\new|3\n6\"|4\na\",b|5");
    }

    @Test
    void backslashesThatEndCellsAreText() throws IOException {
        assertReads(
                "k,n\n\"C:\\dir\\\",1\n\"\\\\host\\share\\\",2\n",
                Quoting.DOUBLE,
                "k|n\nC:\\dir\\|1\n\\\\host\\share\\|2");
    }

    @Test
    void strayQuotesAreText() throws IOException {
        assertReads(
                "k,n\n\"Tall\" jar,1\n\"Tea, green\",2\n\"The \"old\" mill\",3\n\"6\" nail\",4\n\"Up\" and \"down\",5\n\"Say \"hi\", twice\",6\n",
                Quoting.LOOSE,
                "k|n\n\"Tall\" jar|1\nTea, green|2\nThe \"old\" mill|3\n6\" nail|4\n\"Up\" and \"down\"|5\nSay \"hi\", twice|6",
                "quotes-stray");
        assertReads("k\tn\n\"never shut\t1\nplain\t2\n", Quoting.NONE, "k|n\n\"never shut|1\nplain|2", "quotes-stray");
        assertMentions(
                refusal("k,n\n\"Tall\" jar,1\n", STRICT.quoting(Quoting.DOUBLE)).getMessage(), "line 2", "quote");
    }

    @Test
    void oddQuotesFarDownAFileAreRead() throws IOException {
        Dataset data = read("k,n\n" + "\"plain\",1\n".repeat(20_000) + "\"6\\\"\",2\n\"plain\",3\n\"Tall\" jar,4\n");
        assertEquals(
                List.of("plain", "6\"", "\"Tall\" jar"), data.categorical("k").categories());
        assertWarns(data, "quotes-stray", "line 20004");
    }

    @Test
    void singleQuotesWrapCells() throws IOException {
        assertReads(
                "k,n\n'Oak','-4'\n'O''Neil','2'\n'O'Hara','+3'\n",
                Quoting.SINGLE,
                "k|n\nOak|-4\nO'Neil|2\nO'Hara|3",
                "advice-quoting-guessed");
        assertReads(
                "k,n\n'Tea, green',1\nRice,2\n'90s,3\n",
                Quoting.SINGLE,
                "k|n\nTea, green|1\nRice|2\n'90s|3",
                "advice-quoting-guessed");
    }

    @Test
    void apostrophesAreNotQuotes() throws IOException {
        assertReads(
                "k,n\n'Tis,1\n'Quoted',2\nkids',3\nplain,4\n",
                Quoting.DOUBLE,
                "k|n\n'Tis|1\n'Quoted'|2\nkids'|3\nplain|4");
        Dataset data = Dataset.builder()
                .categorical("k", "'a'", "'b'", "'c'")
                .continuous("n", 1, 2, 4)
                .build();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Csv.write(data, written);
        assertEquals(data, read(written.toByteArray(), STRICT));
        assertEquals(data, read("k,n\r\n'a',1\r\n'b',2\r\n'c',4\r\n", ImportInfo.like(data)));
    }

    @Test
    void rowsQuotedWholeAreCut() throws IOException {
        assertReads(
                "\"k,n\"\n\"\"\"Tea, green\"\",1.5\"\n\"Rice,2\"\n",
                Quoting.WHOLE_ROWS,
                "k|n\nTea, green|1.5\nRice|2",
                "advice-quoting-guessed");
        assertReads(
                "\"k,n\";;\n\"Tea,1.5\";;\n\"Rice,2\";;\n",
                Quoting.WHOLE_ROWS,
                "k|n\nTea|1.5\nRice|2",
                "advice-quoting-guessed");
        assertReads(
                "\"Last, first\"\n\"Oak, Red\"\n\"Elm, Wych\"\n", Quoting.DOUBLE, "Last, first\nOak, Red\nElm, Wych");
        assertReads("cost\n\"1,5\"\n\"2,5\"\n", Quoting.DOUBLE, "cost\n1.5\n2.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1,2\t\n3,4\t\n",
                "a,b\t\n1,2\t\n3,4\t\n",
                "a,b;;\n1,2;;\n3,4;;\n",
                "a,b\n1,2;\n3,4;\n",
                "a;b,,\n1;2,,\n3;4,,\n",
                "a\tb|\n1\t\"2\"|\n3\t4|\n"
            })
    void separatorsOfAnotherKindAtLineEndsDecideNothing(String text) throws IOException {
        assertEquals("a|b\n1|2\n3|4", grid(read(text, STRICT)));
    }

    @Test
    void textMayEndInASemicolon() throws IOException {
        assertEquals("n|code\n1|x++;\n2|y--;", grid(read("n,code\n1,x++;\n2,y--;\n", STRICT)));
    }

    @Test
    void quotesBesideStraySeparatorsAndTabsAreRead() throws IOException {
        Dataset stray = read("k,n;\n" + "a,1;\n".repeat(500) + "\"b\";,2;\n");
        assertEquals(List.of("a", "\"b\";"), stray.categorical("k").categories());
        Dataset tabs = read("j k n\n6\"\t\"a b\"\t1\n", ImportInfo.create().separator(' '));
        assertEquals("j|k|n\n6\"|a b|1", grid(tabs));
    }

    @Test
    void anUnclosedQuoteAmongTabsIsTextWhereverItIs() throws IOException {
        for (int above : new int[] {0, 3, 300, 9000}) {
            for (int below : new int[] {2, 9000}) {
                String plain = "7\tsome nails\t2\n";
                Dataset data = read("n\titem\tsize\n" + plain.repeat(above) + "8\t\"odd\t3\n" + plain.repeat(below));
                assertEquals(above + below + 1, data.rowCount());
                assertEquals("\"odd", data.column("item").text(above));
                assertWarns(data, "quotes-stray");
            }
        }
        assertEquals(
                3, read("1\ta b\t\"c\n" + "2\td e\tf\n".repeat(9000)).columns().size());
        String quoted = "\"a\"\t\"b\"\n".repeat(300) + "\"a\"\t\"cut";
        assertMentions(refusal(quoted, ImportInfo.create()).getMessage(), "unclosed");
        assertMentions(
                refusal("1,\"a\n" + "2,b c d\n".repeat(9000), ImportInfo.create())
                        .getMessage(),
                "unclosed");
    }
}
