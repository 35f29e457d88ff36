package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.gzip;
import static dev.pergola.io.Imports.read;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Dataset;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252  | Café
            windows-1252  | Bière Crème Pièce Rivière
            windows-1252  | Søren Hélène Niccolò Tromsø
            windows-1252  | Größe Köln Süd Äpfel
            windows-1252  | España Málaga ¿Qué? Nº
            windows-1252  | São Conceição Regiões Amanhã
            windows-1252  | Ærø Næstved Århus Køge
            windows-1252  | Þórshöfn Ísafjörður Mývatn
            windows-1252  | Città Forlì Cefalù Perché
            windows-1252  | Men’s “best” –dash
            windows-1252  | °C m³ µg/m³ €uro £ ½
            windows-1252  | CÔTE ÉTÉ ÎLE
            windows-1252  | Hämeenlinna Jyväskylä Määrä
            windows-1252  | Võru Jõgeva Pärnu
            windows-1250  | Łódź Białystok Gdańsk Kraków
            windows-1250  | Sprzedaż Ilość Północ
            windows-1250  | Poznań Wrocław
            windows-1250  | Plzeň Přerov Třebíč Děčín
            windows-1250  | Město Tržby Západ Jižní
            windows-1250  | Győr Pécs Hódmezővásárhely Gödöllő
            windows-1250  | Čakovec Šibenik Petrović Đakovo
            windows-1250  | Braşov Constanţa Bacău
            windows-1250  | Košice Prešov Trenčín Šaľa
            windows-1254  | İstanbul Eskişehir Muğla Aydın
            windows-1251  | Север Юг Восток Запад
            windows-1251  | МОСКВА ТВЕРЬ ОМСК
            windows-1251  | Київ Львів Одеса
            windows-1251  | Цена
            windows-1253  | Αθήνα Πάτρα Βόλος Λάρισα
            Shift_JIS     | 東京 大阪 名古屋 売上
            Shift_JIS     | りんご バナナ みかん
            GBK           | 北京 上海 广州 销售额
            GBK           | 城市 北部 南部 东部
            GBK           | 联通 移动 电信
            GBK           | 北京菜场
            x-windows-949 | 서울 부산 대구 매출
            x-windows-949 | 도시 북부 남부 동쪽
            Big5          | 臺北 高雄 銷售額 新竹
            """)
    void theCodePageIsFoundAndNamed(String name, String words) throws IOException {
        List<String> labels = List.of(words.split(" "));
        byte[] bytes = labels.stream()
                .collect(Collectors.joining(";1\n", "k;n\n", ";1\n"))
                .getBytes(Charset.forName(name));
        Dataset data = read(bytes, ImportInfo.create());
        assertEquals(labels, texts(data, "k"));
        Charset chosen = Csv.preview(new ByteArrayInputStream(bytes)).charset();
        assertWarns(data, "charset-guessed", "line 2", chosen.name().substring(1));
        assertEquals(data, read(bytes, ImportInfo.create().charset(chosen).strict()));
    }

    @Test
    void theChoiceWaitsForTheFirstByteBeyondAscii() throws IOException {
        String text = "k,n\n" + "plain,1\n".repeat(30_000) + "Северный,2\nЮжный,3\n";
        Dataset data = read(text.getBytes(Charset.forName("windows-1251")), ImportInfo.create());
        assertEquals(
                List.of("plain", "Северный", "Южный"), data.categorical("k").categories());
        assertWarns(data, "charset-guessed", "line 30002");
    }

    @Test
    void aStrayByteLeavesTheRestAsUtf8() throws IOException {
        for (String word : List.of("Zürich", "売上", "Север")) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.write("k,n\nCafé,1\n".getBytes(StandardCharsets.ISO_8859_1));
            bytes.write((word + ",2\n").getBytes(StandardCharsets.UTF_8));
            assertEquals(List.of("Café", word), texts(read(bytes.toByteArray(), ImportInfo.create()), "k"));
        }
    }

    @Test
    void gzipIsUnpackedWithinItsLimit() throws IOException {
        byte[] plain = ("k,n\n" + "Café,1\n".repeat(20_000)).getBytes(StandardCharsets.UTF_8);
        byte[] packed = gzip(plain);
        assertEquals(
                read(plain, ImportInfo.create()),
                read(packed, ImportInfo.create().strict()));
        assertMentions(Csv.preview(new ByteArrayInputStream(packed)).toString(), "gzip, UTF-8");
        read(packed, ImportInfo.create().limits(limits -> limits.unpackedBytes(plain.length)));
        ImportInfo tight = ImportInfo.create().limits(limits -> limits.unpackedBytes(plain.length - 1));
        assertMentions(
                assertThrows(ImportException.class, () -> read(packed, tight)).getMessage(), "unpackedBytes");
        byte[] cut = Arrays.copyOf(packed, packed.length - 9);
        assertMentions(
                assertThrows(ImportException.class, () -> read(cut, ImportInfo.create()))
                        .getMessage(),
                "cut short");
    }

    @Test
    void everyMemberOfAJoinedGzipFileIsRead() throws IOException {
        InputStream joined = new SequenceInputStream(
                new ByteArrayInputStream(gzip("k,n\na,1\n".getBytes(StandardCharsets.UTF_8))),
                new ByteArrayInputStream(gzip("b,2\n".getBytes(StandardCharsets.UTF_8))));
        assertEquals("k|n\na|1\nb|2", grid(Csv.read(joined)));
    }
}
