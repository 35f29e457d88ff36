package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.util.stream.IntStream;

/** A word cloud, coloured by group. */
public final class WordsOfGuests implements Example {
    private static final String PRAISE =
            "friendly,clean,breakfast,view,quiet,location,helpful,comfortable,garden,spacious,coffee,terrace,value,bright,cosy,pool,welcome,sauna,bicycles,fresh,calm,linen";
    private static final String BLAME =
            "parking,wifi,noisy,small,queue,pricey,shower,lift,dated,pillows,cold,stairs,dark,late,smell,signs";

    @Override
    public Figure figure() {
        String[] words = (PRAISE + "," + BLAME).split(",", -1);
        int praises = PRAISE.split(",", -1).length;
        Dataset data = Dataset.builder()
                .categorical("Word", words)
                .categorical(
                        "Tone",
                        IntStream.range(0, words.length)
                                .mapToObj(row -> row < praises ? "Praise" : "Complaint")
                                .toArray(String[]::new))
                .continuous(
                        "Mentions",
                        MadeUp.numbers(
                                words.length,
                                row -> Math.rint(
                                        row < praises ? 420 / (1 + 0.7 * row) : 230 / (1 + 0.7 * (row - praises)))))
                .build();
        return WordCloud.of(data)
                .word("Word")
                .value("Mentions")
                .group("Tone")
                .title("Guests praise the staff, and grumble about parking")
                .subtitle("Words in reviews, sized by mentions")
                .caption(MadeUp.CAPTION);
    }
}
