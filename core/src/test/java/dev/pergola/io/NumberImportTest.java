package dev.pergola.io;

import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.io.internal.cell.NumberScanner;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberImportTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1234.5",
                "1,234.5",
                "1.234,5",
                "1 234,5",
                "1\u202F234,5",
                "1'234.5",
                "+1234.50",
                "1.2345e3",
                "1,2345E+03",
                "１２３４．５",
                "$1,234.50",
                "1.234,50 €",
                "CHF 1’234.50"
            })
    void readsSpellings(String cell) throws IOException {
        assertArrayEquals(
                new double[] {1234.5},
                numbers(Imports.column(ImportInfo.create().strict(), cell), "v"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-45", "−45", "(45)", "45-", "($45.00)", "-$45", "$-45", "$ (45)"})
    void readsNegatives(String cell) throws IOException {
        assertArrayEquals(
                new double[] {-45}, numbers(Imports.column(ImportInfo.create().strict(), cell), "v"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12F",
                "1d",
                "0x1p3",
                "1e",
                "4+",
                "1,2,3",
                "1.2.3",
                "12 34",
                "--5",
                "(5",
                "1e999",
                "007",
                "9007199254740993",
                "+4930123456",
                "3-4"
            })
    void leavesOtherTextAlone(String cell) throws IOException {
        assertEquals(cell, Imports.column(cell, "1", "2", cell).categorical("v").label(0));
    }

    @Property(seed = "1", tries = 2000)
    void agreesWithTheJdk(@ForAll long bits, @ForAll int whole, @ForAll byte scale) {
        NumberScanner scanner = new NumberScanner(NumberStyle.DECIMAL_POINT);
        for (String text : List.of(
                BigDecimal.valueOf(bits, scale).toString(),
                BigDecimal.valueOf(bits, scale % 20).toPlainString(),
                BigDecimal.valueOf(whole, scale % 12).toPlainString())) {
            assertEquals(Double.parseDouble(text), scanner.parse(text), text);
        }
    }

    @Test
    void remembersTheUnit() throws IOException {
        assertEquals(
                Optional.of("$"), Imports.column("$18.40", "7").continuous("v").currency());
        ContinuousColumn share = Imports.column("12%", "0.5 %").continuous("v");
        assertTrue(share.isPercent());
        assertArrayEquals(new double[] {12, 0.5}, share.values().toArray());
        assertWarns(Imports.column("$1", "€2"), "units-mixed", "$", "€");
        assertWarns(Imports.column("12%", "0.5"), "units-mixed");
    }

    @Test
    void oneCellSettlesTheStyleOfAll() throws IOException {
        Dataset data = read("item;cost\na;1.250\nb;18,40\nc;1.206,75\n");
        assertArrayEquals(new double[] {1250, 18.4, 1206.75}, numbers(data, "cost"));
        assertEquals(List.of(), data.warnings());
    }

    @Test
    void ambiguousStyleWarnsAndCanBeSet() throws IOException {
        Dataset guessed = Imports.column("1,250", "3,500");
        assertArrayEquals(new double[] {1250, 3500}, numbers(guessed, "v"));
        assertWarns(guessed, "number-style-guessed", "1,250", "numberStyle");
        ImportInfo commas =
                ImportInfo.create().numberStyle(NumberStyle.DECIMAL_COMMA).strict();
        assertArrayEquals(new double[] {1.25, 3.5}, numbers(Imports.column(commas, "1,250", "3,500"), "v"));
        assertEquals(List.of(), Imports.column("1.250", "3.125").warnings());
    }

    @Test
    void ambiguousColumnFollowsItsNeighbours() throws IOException {
        Dataset data = read("a\tb\n1.250\t2,5\n");
        assertArrayEquals(new double[] {1250}, numbers(data, "a"));
        assertWarns(data, "number-style-guessed");
        assertArrayEquals(
                new double[] {1.25},
                numbers(read("a;b\n1.250;2.5\n", ImportInfo.create().strict()), "a"));
    }

    @Test
    void missingWordsCountOnlyAmongNumbers() throws IOException {
        Dataset data = Imports.column(ImportInfo.create().strict(), "NA", "n/a", "null", "-", "#DIV/0!", "5");
        assertEquals(List.of("", "", "", "", "", "5"), texts(data, "v"));
        assertEquals(List.of("NA", "EU", "None"), texts(Imports.column("NA", "EU", "None"), "v"));
        assertWarns(Imports.column("NA", "NA"), "column-empty", "categorical(\"v\")");
    }

    @Test
    void chosenMissingWordsCountEverywhere() throws IOException {
        Dataset data = read(
                "k,v\nskip,1\nb,-999\n",
                ImportInfo.create().missingWords("-999", "SKIP").strict());
        assertEquals(List.of("", "b"), texts(data, "k"));
        assertEquals(List.of("1", ""), texts(data, "v"));
    }

    @Test
    void oneBadCellIsMissingAndPlaced() throws IOException {
        Dataset data = read("k,v\n\"two\nlines\",1\n\nb,2\nc,about 18\nd,4\n");
        assertArrayEquals(new double[] {1, 2, Double.NaN, 4}, numbers(data, "v"));
        assertWarns(data, "cell-unread", "line 6, column \"v\"", "about 18");
        assertWarns(Imports.column("about 18", "1", "2", "4"), "cell-unread", "line 2");
    }

    @Test
    void manyBadCellsMakeTextWithAWarning() throws IOException {
        Dataset data = Imports.column("1", "2", "low", "4", "high");
        assertEquals("low", data.categorical("v").label(2));
        assertWarns(data, "types-mixed", "line 4", "continuous(\"v\")");
    }

    @Test
    void typeComesFromAllRows() throws IOException {
        Dataset data = read("code\n" + "1.50\n".repeat(5000) + "none of these\n".repeat(6000));
        assertEquals(List.of("1.50", "none of these"), data.categorical("code").categories());
        assertEquals(
                "01234",
                read("zip\n" + "90210\n".repeat(5000) + "01234\n")
                        .categorical("zip")
                        .label(5000));
    }

    @Test
    void unitsInCellsAreTextUntilDeclared() throws IOException {
        assertEquals(
                List.of("3.5 kg", "4 kg"),
                Imports.column(ImportInfo.create().strict(), "3.5 kg", "4 kg")
                        .categorical("v")
                        .categories());
        Dataset declared = Imports.column(ImportInfo.create().continuous("v"), "3.5 kg", "4 kg", "9 m");
        assertArrayEquals(new double[] {3.5, 4, Double.NaN}, numbers(declared, "v"));
        assertWarns(declared, "cell-unread", "9 m");
        Dataset scaled = Imports.column(ImportInfo.create().strict().continuous("v"), "3.5 kg", "4 kg", "9 g");
        assertArrayEquals(new double[] {3.5, 4, 0.009}, numbers(scaled, "v"));
    }

    @Test
    void accountingDashIsZero() throws IOException {
        ImportInfo strict = ImportInfo.create().strict();
        assertEquals(
                List.of("$1234.5", "$0", "-$45"),
                texts(Imports.column(strict, " $1,234.50 ", " $-   ", " $(45.00)"), "v"));
        assertEquals(List.of("€0", "€2.5", ""), texts(Imports.column(strict, " -   € ", "2,50 €", "-"), "v"));
    }

    @Test
    void officesAndSpreadsheetsHaveTheirOwnMissingWords() throws IOException {
        Dataset data = Imports.column(ImportInfo.create().strict(), ":", "[x]", "(D)", "#¡VALOR!", "#BEZUG!", "5");
        assertEquals(List.of("", "", "", "", "", "5"), texts(data, "v"));
    }

    @Test
    void sentinelIsKeptAndNamed() throws IOException {
        Dataset data = Imports.column("3.5", "-999.0", "-2", "-999.0");
        assertEquals(-999, data.continuous("v").get(1));
        assertWarns(data, "sentinel-kept", "line 3", "missingWords(\"-999.0\")");
        assertEquals(List.of(), Imports.column("-18.40", "-999.00", "2000").warnings());
    }

    @Test
    void flaggedNumbersAreNeverSilentlyText() throws IOException {
        assertWarns(Imports.column("18.40 DR", "2,000.00 CR"), "unit-in-cells", "18.40 DR");
        assertWarns(Imports.column("6.2 b", ": c", "7.5"), "advice-flags-dropped", "6.2 b");
        assertEquals(List.of(), Imports.column("12F", "14A").warnings());
    }

    @Test
    void wholeDollarsWithThousandsAreNotInDoubt() throws IOException {
        Dataset data = Csv.read(new StringReader("k,v\na,\"$398,200\"\nb,\"$1,250\"\n"));
        assertEquals(Values.of(398_200, 1250), data.continuous("v").values());
        assertEquals(List.of(), data.warnings());
    }

    @Test
    void aMarkBeforeAnExponentIsDecimalWhateverPartsTheCells() throws IOException {
        for (String file : List.of("v;n\n3.177e+03;1\n2.512e+02;2", "v\tn\n3,177e+03\t1\n2,512e+02\t2")) {
            Dataset data = Csv.read(new StringReader(file));
            assertEquals(Values.of(3177, 251.2), data.continuous("v").values());
            assertEquals(List.of(), data.warnings());
        }
    }
}
