package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.refusal;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportInfoTest {
    private static final String TEXT = "Order,Name,Ward,Score\nA1,Team North,3,1.5\nA2,,,NA\nA3,Team South,1,2\n";

    @TempDir
    Path folder;

    @Test
    void namedColumnsAloneAreRead() throws IOException {
        Dataset data = read(TEXT, ImportInfo.create().continuous(" SCORE ").ids("order"));
        assertEquals(
                Dataset.builder()
                        .ids("Order", "A1", "A2", "A3")
                        .continuous("Score", 1.5, Double.NaN, 2)
                        .build(),
                data);
    }

    @Test
    void theRestCanBeDeduced() throws IOException {
        Dataset data = read(TEXT, ImportInfo.create().categorical("Ward").deduceRest());
        assertEquals(List.of("3", "1"), data.categorical("Ward").categories());
        assertEquals(1.5, data.continuous("Score").get(0));
    }

    @Test
    void wrongNameListsTheColumns() {
        assertMentions(
                refusal(TEXT, ImportInfo.create().continuous("Scor")).getMessage(), "\"Scor\"", "\"Ward\", \"Score\"");
    }

    @Test
    void textIsCodedInOrderOfAppearance() throws IOException {
        CategoricalColumn names = read(TEXT).categorical("Name");
        assertEquals(
                Map.of(0, "Team North", 1, "", 2, "Team South"),
                names.stringTable().toMap());
        assertEquals(OptionalInt.of(1), names.stringTable().missingCode());
    }

    @Test
    void missingCodeIsZeroUnlessChosen() throws IOException {
        assertEquals(
                0,
                read(TEXT, ImportInfo.create().categoricalCodes("Ward"))
                        .categorical("Ward")
                        .code(1));
        CategoricalColumn wards =
                read(TEXT, ImportInfo.create().categoricalCodes("Ward", 9999)).categorical("Ward");
        assertEquals(9999, wards.code(1));
        assertEquals("", wards.label(1));
        assertEquals(List.of("1", "3"), wards.categories());
    }

    @Test
    void writtenZeroIsNeverSilentlyMissing() throws IOException {
        ImportInfo coded = ImportInfo.create().categoricalCodes("v");
        assertEquals(List.of("0", "1"), texts(Imports.column(coded, "0", "1"), "v"));
        assertWarns(Imports.column(coded, "0", "", "1"), "missing-code-used");
        assertWarns(Imports.column(coded, "1", "1.5"), "cell-unread", "1.5");
    }

    @Test
    void categoriesThatDifferInCaseAreKeptApartAndNamed() throws IOException {
        Dataset data = Imports.column("North", "north", "North");
        assertEquals(List.of("North", "north"), data.categorical("v").categories());
        assertWarns(data, "categories-alike", "line 3");
    }

    @Test
    void previewShowsEachGuess() throws IOException {
        Path file = folder.resolve("bank.csv");
        Files.writeString(
                file,
                "Konto\n\nTag;Text;Betrag\n31.01.2024;Büro;-1.206,75\n01.02.2024;Miete;n/a\n",
                StandardCharsets.ISO_8859_1);
        Preview preview = Csv.preview(file);
        assertEquals(Charset.forName("windows-1252"), preview.charset());
        assertEquals(';', preview.separator());
        assertEquals(OptionalLong.of(3), preview.headerLine());
        assertEquals(2, preview.rowCount());
        assertEquals(
                List.of(ColumnType.DATES, ColumnType.CATEGORICAL, ColumnType.CONTINUOUS),
                preview.columns().stream().map(ColumnInfo::type).toList());
        assertEquals(Optional.of(DateOrder.DAY_FIRST), preview.columns().get(0).dateOrder());
        assertEquals(
                Optional.of(NumberStyle.DECIMAL_COMMA), preview.columns().get(2).numberStyle());
        assertEquals(List.of("n/a"), preview.columns().get(2).missingWords());
        assertEquals(List.of("charset-guessed", "title-skipped"), codes(preview.sample()));
        assertEquals(Csv.read(file), Csv.read(file, ImportInfo.fromPreview(preview)));
        assertEquals(
                "-1.206,75",
                Csv.read(file, ImportInfo.fromPreview(preview).categorical("Betrag"))
                        .categorical("Betrag")
                        .label(0));
    }

    @Test
    void strictRefusalNamesFileLineAndColumn() throws IOException {
        Path file = Files.writeString(folder.resolve("dates.csv"), "k,when\na,04/09/2025\n");
        ImportException error = assertThrows(
                ImportException.class, () -> Csv.read(file, ImportInfo.create().strict()));
        assertMentions(error.getMessage(), "dates.csv, line 2, column \"when\"", "dateOrder");
        assertEquals(Optional.of("when"), error.column());
    }

    @Test
    void progressRisesToOne() throws IOException {
        Path file = Files.writeString(folder.resolve("long.csv"), "a,b\n" + "1000,2000\n".repeat(50_000));
        List<Double> fractions = new ArrayList<>();
        Csv.read(file, ImportInfo.create().onProgress((rows, fraction) -> fractions.add(fraction)));
        assertEquals(fractions.stream().sorted().toList(), fractions);
        assertTrue(fractions.get(0) < 0.5);
        assertEquals(1, fractions.get(fractions.size() - 1));
    }

    @Test
    void interruptStopsTheRead() {
        ImportInfo info = ImportInfo.create()
                .onProgress((rows, fraction) -> Thread.currentThread().interrupt());
        try {
            assertThrows(InterruptedIOException.class, () -> read("a,b\n" + "1,2\n".repeat(50_000), info));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void limitsAreExactAndNameTheirOption() throws IOException {
        String text = "a,b\nabcde,1\nx,2\n";
        ImportInfo exact =
                ImportInfo.create().limits(l -> l.cellLength(5).columns(2).rows(2));
        assertEquals(2, read(text, exact).rowCount());
        assertMentions(refusal(text, exact.limits(l -> l.cellLength(4))).getMessage(), "line 2", "l.cellLength");
        assertMentions(refusal(text, exact.limits(l -> l.columns(1))).getMessage(), "line 1", "l.columns");
        assertMentions(refusal(text, exact.limits(l -> l.rows(1))).getMessage(), "line 3", "l.rows");
    }

    @Test
    void warningsPastTheLimitAreCounted() throws IOException {
        Dataset data =
                Imports.column(ImportInfo.create().continuous("v").limits(l -> l.warnings(1)), "1", "x", "y", "z");
        assertEquals(List.of("cell-unread", "warnings-dropped"), codes(data));
        assertMentions(data.warnings().get(1).message(), "cell-unread=2");
    }
}
