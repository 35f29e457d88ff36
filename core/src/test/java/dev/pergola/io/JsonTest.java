package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.gzip;
import static dev.pergola.io.Imports.json;
import static dev.pergola.io.Imports.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The types, encodings, options, limits and faults of JSON. */
class JsonTest {
    private static String refusal(String text, ImportInfo info) {
        return assertThrows(ImportException.class, () -> json(text, info)).getMessage();
    }

    private static ImportInfo within(UnaryOperator<ImportLimits> limits) {
        return ImportInfo.create().limits(limits);
    }

    @Test
    void theTypesOfJsonCount() throws IOException {
        Dataset data = json("""
                {'agent':'007','userId':'12','long':9007199254740993,'low':-9007199254740993,'version':1.10,'ok':true,'day':'2024-02-29','f':'=1'}
                {'agent':'123','userId':'13','long':1,'low':2,'version':1.9,'ok':false,'day':null,'f':'\\u00e9\\t'}""");
        assertEquals(
                "007|12|9007199254740993|-9007199254740993|1.1|true|2024-02-29|=1;123|13|1|2|1.9|false||é",
                grid(data).lines().skip(1).collect(Collectors.joining(";")));
        assertInstanceOf(CategoricalColumn.class, data.column("userId"));
        assertInstanceOf(DateColumn.class, data.column("day"));
        assertEquals(List.of(), codes(data));
    }

    @Test
    void numbersAreNotReadInTheStyleOfStrings() throws IOException {
        Dataset data = json(
                "[{'n':1.250,'s':'1.250'},{'n':NaN,'s':'2,5'},{'n':-1E2,'s':null}]",
                ImportInfo.create().numberStyle(NumberStyle.DECIMAL_COMMA));
        assertArrayEquals(new double[] {1.25, Double.NaN, -100}, numbers(data, "n"));
        assertArrayEquals(new double[] {1250, 2.5, Double.NaN}, numbers(data, "s"));
        assertWarns(data, "advice-numbers-quoted", "\"s\"");
    }

    @Test
    void aCellThatDoesNotFitIsNamedByItsLine() throws IOException {
        assertWarns(json("[\n{'n':1},\n{'n':2},\n\n{'n':3}, {'n':4},\n{'n':'many'}]"), "cell-unread", "line 6", "many");
        assertWarns(json("{'a':[1,2,3,4],\n'n':[1,2,3,\n'many']}"), "cell-unread", "line 3", "many");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) throws IOException {
        for (String text : List.of("[{\"é\":\"ü\"}]", "\uFEFF[{\"é\":\"ü\"}]")) {
            byte[] bytes = text.getBytes(charset);
            assertEquals("é\nü", grid(Json.read(new ByteArrayInputStream(bytes))));
            assertEquals("é\nü", grid(Json.read(new ByteArrayInputStream(gzip(bytes)))));
            assertEquals("é\nü", grid(Json.read(new StringReader(text))));
        }
    }

    @Test
    void aCodePageIsGuessedAloud() throws IOException {
        byte[] bytes = "[\n{\"a\":\"x\"},\n{\"a\":\"Zürich\"}]".getBytes(StandardCharsets.ISO_8859_1);
        assertWarns(Json.read(new ByteArrayInputStream(bytes)), "charset-guessed", "line 3");
    }

    @Test
    void brokenJsonGivesLineAndColumn() {
        assertMentions(refusal("[{'a':1},\n {'a' 2}]", ImportInfo.create()), "line 2, column 7");
        assertMentions(refusal("{'a':1}\n{'a':2}\n{'a':", ImportInfo.create()), "line 3, column 6");
        assertMentions(refusal("[{'a':1}]]", ImportInfo.create()), "line 1, column 10");
        assertMentions(refusal(" ", ImportInfo.create()), "empty");
        assertMentions(refusal("{'d':[{'a':1}],'d':[]}", ImportInfo.create()), "\"d\"", "twice");
        assertMentions(
                refusal(
                        "{'a':{'0':1,'1':2},'b':{'0':1,'1':2}} {'a':{'0':1,'1':2},'b':{'1':1,'0':2}}"
                                .replace("{'a'", "{'d':{'a'")
                                .replace("}}", "}}}"),
                        ImportInfo.create().pointer("/d")),
                "keys differ");
    }

    @Test
    void noRecordsAreAnErrorUnlessTheColumnsAreNamed() throws IOException {
        assertMentions(refusal("{'data':[]}", ImportInfo.create()), "no records", "/data");
        assertEquals("n", grid(json("{'data':[]}", ImportInfo.create().continuous("n"))));
        assertEquals("a|b", grid(json("{'columns':['a','b'],'data':[]}")));
    }

    @Test
    void columnsAreChosenAndTypedByName() throws IOException {
        String text = "[{'a':1,'by':{'n':2},'a':3}]";
        Dataset data = json(text, ImportInfo.create().categorical("BY.n").continuous("a (2)"));
        assertEquals("by.n|a (2)\n2|3", grid(data));
        assertInstanceOf(CategoricalColumn.class, data.column("by.n"));
        assertMentions(refusal(text, ImportInfo.create().continuous("n")), "no column \"n\"", "by.n");
        assertEquals(
                "b\n1", grid(json("[['a','b'],['x',1]]", ImportInfo.create().continuous("b"))));
        assertEquals(
                "Column 1\na\nx",
                grid(json("[['a'],['x']]", ImportInfo.create().headerRows(0).strict())));
        assertEquals(
                "2020\n5",
                grid(json("[[2020],[5]]", ImportInfo.create().headerRows(1).strict())));
    }

    @Test
    void anOptionForAnotherSourceIsNamed() throws IOException {
        assertWarns(json("[{'a':1}]", ImportInfo.create().separator(';')), "option-ignored", "separator");
        assertWarns(json("[{'a':1}]", ImportInfo.create().headerRows(1)), "option-ignored", "headerRows");
        assertWarns(Imports.read("a\n1\n", ImportInfo.create().pointer("/a")), "option-ignored", "pointer");
    }

    @Test
    void limitsHold() throws IOException {
        assertEquals(
                "a.b\n1",
                grid(json(
                        "[{'a':{'b':1}}]",
                        within(l -> l.depth(3).rows(1).columns(1).cellLength(1)))));
        assertMentions(refusal("[{'a':{'b':1}}]", within(l -> l.depth(2))), "l.depth(");
        assertMentions(refusal("{'d':[1],'x':[[[]]]}", within(l -> l.depth(3))), "l.depth(");
        assertMentions(refusal("[".repeat(100_000), ImportInfo.create()), "l.depth(");
        assertMentions(refusal("{'a':".repeat(100_000), within(l -> l.depth(500))), "l.depth(");
        assertMentions(
                refusal("[{'%s1':1},{'%<s2':1}]".formatted("k".repeat(60)), within(l -> l.rowLength(100))),
                "l.rowLength(");
        assertMentions(refusal("[1,2]", within(l -> l.rows(1))), "l.rows(");
        assertMentions(refusal("[{'a':1},{'b':1}]", within(l -> l.columns(1))), "l.columns(");
        assertMentions(refusal("[{'a':'xyz'}]", within(l -> l.cellLength(2))), "l.cellLength(");
        assertMentions(refusal("[{'a':'" + "x".repeat(200) + "'}]", within(l -> l.rowLength(100))), "l.rowLength(");
    }

    @Test
    void progressIsReportedAndAnInterruptStops() throws IOException {
        List<Long> reports = new ArrayList<>();
        String text = "{'a':1}\n".repeat(9000);
        json(text, ImportInfo.create().onProgress((rows, fraction) -> reports.add(rows)));
        assertEquals(List.of(4096L, 8192L, 9000L), reports);
        assertThrows(
                InterruptedIOException.class,
                () -> json(
                        text,
                        ImportInfo.create()
                                .onProgress((rows, fraction) ->
                                        Thread.currentThread().interrupt())));
        assertTrue(Thread.interrupted());
    }
}
