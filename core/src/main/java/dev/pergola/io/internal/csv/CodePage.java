package dev.pergola.io.internal.csv;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A code page, and what text in it looks like. Of two that score the same, the earlier is taken. */
enum CodePage {
    WESTERN(
            "Western European",
            "windows-1252",
            "àâçéèêëîïôùûüœ äöüßé áéíñóúü àèéìòù áàâãçéêíóôõú åæøé åäöé áðéíóúýþæö àçèéíïòóúü äöõüšž"),
    CENTRAL("Central European", "windows-1250", "áčďéěíňóřšťúůýž ąćęłńóśźż áéíóöőúüű áäčďéíĺľňóôšťúýž čćđšž ăâîşţ"),
    TURKISH("Turkish", "windows-1254", "çğıİöşüâ"),
    CYRILLIC("Cyrillic", "windows-1251", "оеаинтсрвлкмдпуяыьгзбчйіж"),
    GREEK("Greek", "windows-1253", "αοιετνσςηυρπκμλάέίόήύώωγδχθ"),
    JAPANESE("Japanese, Shift-JIS", "windows-31j Shift_JIS"),
    KOREAN("Korean, CP949", "x-windows-949 EUC-KR"),
    CHINESE("Simplified Chinese", "GBK"),
    TAIWANESE("Traditional Chinese", "x-windows-950 Big5");

    // Where no language puts a character. Most are what a letter of one code page becomes in another.
    private static final Pattern ODD = Pattern.compile(String.join(
            "|",
            "[\\p{Cc}\\p{Co}\\uFFFD&&[^\\x00-\\x7F]]",
            "(?<=\\p{Ll})[\\p{Lu}&&[^A-Z]]|[\\p{Ll}&&[^a-zßµ]](?=\\p{Lu})",
            "[¡-¿×÷ƒˆ˜†‡‰ˇ˘˛˝˙&&[^´·°µ®©«»\\xAD]](?<=\\p{L}.)(?=\\p{L})|[¹³£¥¼¾¯¦¨¸¬¤](?=\\p{Ll})",
            "(?<=\\p{L}{2})[¹¿¾¼]|(?<=[aeiouyó])³",
            "(?<![\\p{L}])[À-ž]{3,}+(?![\\p{L}])|[À-ž]{5,}+",
            "(?=[¡-˿]{0,3}[¡-¿ˆ-˿&&[^«»¿¡]])[¡-˿]{4,}+",
            "(?<=[a-zA-Z])[^\\p{IsLatin}\\P{L}µ]|[^\\p{IsLatin}\\P{L}µ](?=[a-z])",
            "(?<!\\p{L})[\\p{IsCyrillic}\\p{IsGreek}](?!\\p{L})|ς(?=\\p{L})|σ(?!\\p{L})|(?<!\\p{L})[ыьъ]",
            "(?iu:è(?=[aeiouyáéíýk])|(?<=[aeoyáí])è|ø(?=[aiouáéíì])|(?<=[aeiouáí])ø|[ìù](?=\\p{L})|(?<=[eáý])ò)",
            "(?iu:(?<=[aeiouyœ])æ|æ(?!\\p{L})|ñ(?![aeiouáéíóú])|(?<=\\p{L})þ|œ(?![uidn])|(?<!\\p{L})ð|ý(?=\\p{L}*ý))",
            "(?iu:ã(?=[^oeis\\P{L}])|ê(?=[bdk])|õ(?!\\p{L}))",
            "(?iu:(?<![aeiouyáéíóúýěůrl])[řčňćń](?![aeiouyáéíóúýěůtl]))"));

    // The usual vowels and last consonants of Korean syllables, as bits in the order of Unicode.
    private static final int USUAL_VOWELS = 0b1_0111_0110_1011_1111_0111;
    private static final int USUAL_FINALS = 1 | 1 << 1 | 1 << 4 | 1 << 8 | 1 << 16 | 1 << 17 | 1 << 21;
    private static final int TENSE_INITIALS = 1 << 1 | 1 << 4 | 1 << 8 | 1 << 10 | 1 << 13;

    final String use;
    private final String names;
    private final String alphabets;

    /** Takes the names that JVMs give it, and the letters of each language, both parted by spaces. */
    CodePage(String use, String names, String... alphabets) {
        this.use = use;
        this.names = names;
        this.alphabets = String.join(" ", alphabets);
    }

    /** Returns the code page; null if this JVM lacks it. */
    @Nullable
    Charset charset() {
        return Arrays.stream(names.split(" "))
                .filter(Charset::isSupported)
                .findFirst()
                .map(Charset::forName)
                .orElse(null);
    }

    /** Returns how likely the characters beyond ASCII are, from -1 to 1, in the language that suits them best. */
    double score(String text, Charset charset) {
        BitSet odd = new BitSet();
        ODD.matcher(text).results().forEach(found -> odd.set(found.start(), found.end()));
        int[] places = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) > 0x7F)
                .toArray();
        return Arrays.stream(alphabets.split(" "))
                .mapToDouble(alphabet -> Arrays.stream(places)
                        .mapToDouble(at -> odd.get(at) ? -1 : weight(text.charAt(at), alphabet, charset))
                        .average()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    private double weight(char c, String alphabet, Charset charset) {
        if (alphabet.isEmpty()) {
            return weightOfWide(c, charset);
        }
        if (!Character.isLetter(c) || "µºª".indexOf(c) >= 0) {
            return this == CYRILLIC || this == GREEK ? 0.5 : 1;
        }
        if (alphabet.indexOf(c) >= 0 || alphabet.indexOf(Character.toLowerCase(c)) >= 0) {
            return 1;
        }
        return switch (this) {
            // A list of names draws on all of its languages.
            case WESTERN -> "šžýþð".indexOf(Character.toLowerCase(c)) >= 0 ? 0.5 : 0.9;
            case CYRILLIC, GREEK -> 0.4;
            default -> 0;
        };
    }

    /** The East Asian standards put the characters in everyday use in a block of their own. */
    private double weightOfWide(char c, Charset charset) {
        byte[] bytes = String.valueOf(c).getBytes(charset);
        if (bytes.length < 2) {
            // Katakana of half width.
            return 0.6;
        }
        int lead = bytes[0] & 0xFF;
        boolean standard = (bytes[1] & 0xFF) > 0xA0;
        boolean punctuation = !Character.isLetter(c) && (lead == 0x81 || lead == 0xA1 || lead == 0xA3);
        return switch (this) {
            case JAPANESE -> lead <= 0x83 || (lead >= 0x88 && lead <= 0x98) ? 0.97 : 0;
            case KOREAN ->
                standard && lead >= 0xB0 && lead <= 0xC8
                        ? weightOfSyllable(c - '가')
                        : standard && punctuation ? 0.8 : -0.5;
            case CHINESE -> standard && (punctuation || (lead >= 0xB0 && lead <= 0xD7)) ? 0.85 : 0;
            default -> punctuation || (lead >= 0xA4 && lead <= 0xC6) ? 0.8 : 0;
        };
    }

    private static double weightOfSyllable(int syllable) {
        boolean usual = !has(TENSE_INITIALS, syllable / 588)
                && has(USUAL_VOWELS, syllable / 28 % 21)
                && has(USUAL_FINALS, syllable % 28);
        return usual ? 0.97 : 0.4;
    }

    private static boolean has(int bits, int place) {
        return (bits & (1 << place)) != 0;
    }
}
