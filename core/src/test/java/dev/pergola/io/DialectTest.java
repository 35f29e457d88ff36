package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.refusal;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.Warning;
import dev.pergola.data.Dataset;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
    private static final String CLEAN = "item,cost\nCafé,18.4\n\"Tea, green\",3\n";
    private static final Dataset EXPECTED = Dataset.builder()
            .categorical("item", "Café", "Tea, green")
            .continuous("cost", 18.4, 3)
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFF" + CLEAN,
                "item,cost\rCafé,18.4\r\"Tea, green\",3",
                "item,cost\r\nCafé,18.4\n\"Tea, green\",3\r\r\n\u001A",
                "item;cost\nCafé;18,40\nTea, green;3\n",
                "item\tcost\nCafé\t18.4\nTea, green\t3\n",
                "item|cost\nCafé|18.4\nTea, green|3\n",
                "sep=;\nitem;cost\nCafé;18.4\nTea, green;3\n",
                "sep=:\r\nitem:cost\nCafé:18.4\nTea, green:3\n",
                " item , cost \n Café\u00A0, 18.4\n \"Tea, green\" , 3\n",
                "item,cost,\nCafé,18.4,\n\"Tea, green\",3,\n",
                "item,cost\nCafé,18.4,\n\"Tea, green\",3,,\n",
                "item,cost,\nCafé,18.4\n\"Tea, green\",3\n",
                "\n\nitem,cost\n\nCafé,18.4\n,\n   \n\"Tea, green\",3\n\"\",\"\"\n,\n",
                ",,,\n,,item,cost\n,,Café,18.4\n,,\"Tea, green\",3\n",
                "item,cost\nCafe\u0301,18.4\n\"Tea, green\",3\n"
            })
    void readsAsTheCleanFile(String text) throws IOException {
        Dataset data = read(text);
        assertEquals(EXPECTED, data);
        assertEquals(List.of(), data.warnings());
        assertEquals(EXPECTED, Csv.read(new StringReader(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarkNamesTheEncoding(String name) throws IOException {
        byte[] bytes = ("\uFEFF" + CLEAN).getBytes(Charset.forName(name));
        assertEquals(EXPECTED, read(bytes, ImportInfo.create().strict()));
        assertEquals(EXPECTED, read(bytes, ImportInfo.create().charset(StandardCharsets.ISO_8859_1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoMark(String name) throws IOException {
        assertEquals(EXPECTED, read(CLEAN.getBytes(Charset.forName(name)), ImportInfo.create()));
    }

    @Test
    void legacyEncodingIsAssumedUnlessSet() throws IOException {
        Charset legacy = Charset.forName("windows-1252");
        Dataset guessed = read(CLEAN.getBytes(legacy), ImportInfo.create());
        assertEquals(EXPECTED, guessed);
        assertWarns(guessed, "charset-guessed", "line 2", "Windows-1252", "ImportInfo.charset");
        assertEquals(
                EXPECTED,
                read(CLEAN.getBytes(legacy), ImportInfo.create().charset(legacy).strict()));
        assertWarns(
                read(CLEAN.getBytes(legacy), ImportInfo.create().charset(StandardCharsets.UTF_8)), "bytes-replaced");
    }

    @Test
    void strayByteFarIntoAFileLeavesTheRestAsUtf8() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("item,n\n" + "売上,1\n".repeat(30_000) + "Caf").getBytes(StandardCharsets.UTF_8));
        bytes.write(0xE9);
        bytes.write(",2\n売上,3\n".getBytes(StandardCharsets.UTF_8));
        Dataset data = read(bytes.toByteArray(), ImportInfo.create());
        assertEquals(List.of("売上", "Café"), data.categorical("item").categories());
        assertWarns(data, "charset-guessed", "line 30002");
    }

    @Test
    void oneColumnKeepsItsCommasAndItsMissingValues() throws IOException {
        assertArrayEquals(new double[] {18.4, Double.NaN, 12.5}, numbers(read("cost\n18,40\n\n12,50\n\n"), "cost"));
        assertEquals(List.of("Oak, red", "Elm", "Ash"), texts(read("tree\nOak, red\nElm\nAsh\n"), "tree"));
    }

    @Test
    void separatorThatTiesIsWarnedAboutAndCanBeSet() throws IOException {
        String text = "a,b;c\nd,e;f\n";
        assertWarns(read(text), "separator-guessed", "ImportInfo.separator");
        assertEquals(
                List.of("e;f"),
                texts(read(text, ImportInfo.create().separator(',').strict()), "b;c"));
    }

    @Test
    void unclosedQuoteNamesItsLine() throws IOException {
        String text = "a,b\n\"two\nlines\",1\n\"open,2\nx,3\n";
        ImportException error = refusal(text, ImportInfo.create());
        assertEquals(OptionalLong.of(4), error.line());
        assertMentions(error.getMessage(), "line 4", "unclosed");
        assertEquals(
                OptionalLong.of(2),
                refusal("a,b\n\"open,2\n\"x\",3\n", ImportInfo.create()).line());
        assertEquals(
                List.of("\"Big\" tent"),
                texts(read("a,b\n\"Big\" tent,1\n", ImportInfo.create().noQuoting()), "a"));
    }

    @Test
    void rowsBetweenTwoStrayQuotesAreNotLostSilently() throws IOException {
        assertWarns(read("n,size\n1,\"small\n2,large\n3,5\"\n4,huge\n"), "rows-in-cell", "line 2");
    }

    @Test
    void whatIsNotATableIsRefused() {
        byte[] noise = new byte[3000];
        new Random(1).nextBytes(noise);
        assertMentions(
                assertThrows(ImportException.class, () -> read(noise, ImportInfo.create()))
                        .getMessage(),
                "binary");
        assertMentions(refusal("PK\3\4....", ImportInfo.create()).getMessage(), "Xlsx.read");
        assertMentions(refusal("<!DOCTYPE html>\n<html>", ImportInfo.create()).getMessage(), "HTML");
        assertMentions(refusal("", ImportInfo.create()).getMessage(), "empty");
        assertMentions(refusal("\uFEFF\n , \n", ImportInfo.create()).getMessage(), "empty");
    }

    @Test
    void runsOfSpacesPartColumnsOfNumbers() throws IOException {
        ImportInfo strict = ImportInfo.create().strict();
        assertArrayEquals(
                new double[] {21.5, 9.25},
                numbers(read("time  temp rh\n   0  21,5 40\n  10  9,25 41 \n", strict), "temp"));
        assertEquals(List.of("Week 1", "Week 2"), texts(read("Week name\nWeek 1\nWeek 2\n", strict), "Week name"));
        assertEquals(
                2,
                read("Day of sale\n31 Jan 2024\n1 Feb 2024\n", strict)
                        .dates("Day of sale")
                        .size());
    }

    @Test
    void legacyBytesAboveTheHeaderAreStillNamed() throws IOException {
        Dataset data = read(
                ("Café\n" + CLEAN).getBytes(StandardCharsets.ISO_8859_1),
                ImportInfo.create().headerLine(2));
        assertEquals(EXPECTED, data);
        assertWarns(data, "charset-guessed");
    }

    @Test
    void textBeyondLatin1SurvivesFarDownAFile() throws IOException {
        Dataset data = Csv.read(new StringReader("name,n\n" + "café,1\n".repeat(20_000) + "Łódź,2\n"));
        assertEquals(List.of("café", "Łódź"), data.categorical("name").categories());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aLongFileKeepsItsQuotedLineBreaksAndLineNumbers(String lineEnd) throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        StringBuilder file = new StringBuilder("note,n" + lineEnd);
        List<String> notes = new ArrayList<>();
        int line = 2;
        for (int row = 0; row < 60_000; row++) {
            String note = random.nextInt(3) == 0 ? "two\nlines, " + row % 7 : "plain" + row % 11;
            notes.add(note);
            file.append(note.startsWith("two") ? '"' + note + '"' : note)
                    .append(',')
                    .append(row)
                    .append(lineEnd);
            int blanks = random.nextInt(4) / 3;
            file.append(lineEnd.repeat(blanks));
            line += (int) note.lines().count() + blanks;
        }
        file.append("plain0,oops")
                .append(lineEnd)
                .append("plain0,1")
                .append(lineEnd)
                .append("plain0,2");
        Dataset data = Csv.read(new StringReader(file.toString()));
        assertEquals(
                notes,
                IntStream.range(0, data.rowCount() - 3)
                        .mapToObj(data.categorical("note")::label)
                        .toList());
        assertEquals(
                List.of("line " + line + ", column \"n\""),
                data.warnings().stream().map(Warning::place).toList());
    }

    @Test
    void aStrayByteFarDownAFileIsPlacedOnItsLine() throws IOException {
        String file = "name,n\n" + "plain,1\n".repeat(30_000) + "café,2\n" + "plain,1\n".repeat(30_000);
        Dataset data = Csv.read(new ByteArrayInputStream(file.getBytes(StandardCharsets.ISO_8859_1)));
        assertEquals(
                List.of("line 30002"),
                data.warnings().stream().map(Warning::place).toList());
    }
}
