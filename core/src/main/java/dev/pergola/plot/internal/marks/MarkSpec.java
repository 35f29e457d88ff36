package dev.pergola.plot.internal.marks;

import dev.pergola.Chainable;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.label.Picture;
import dev.pergola.plot.internal.tally.Encoding;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the calls on a {@code MarkPlot} have asked for. */
public final class MarkSpec extends Chainable<MarkSpec> {
    /** What each row is drawn as, with the channels that only some kinds have. */
    public enum Kind {
        RECTS,
        RULES(Channel.WIDTH, Channel.ANGLE, Channel.LENGTH),
        TICKS(Channel.WIDTH, Channel.ANGLE, Channel.LENGTH),
        ARROWS(Channel.WIDTH, Channel.ANGLE, Channel.LENGTH),
        TEXTS(Channel.SIZE, Channel.ANGLE),
        SYMBOLS(Channel.SIZE, Channel.ANGLE),
        PICTURES(Channel.SIZE, Channel.PICTURE),
        PATHS(Channel.WIDTH, Channel.PATH);

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Channel> own;

        Kind(Channel... own) {
            this.own = List.of(own);
        }

        boolean has(Channel channel) {
            return (channel == Channel.X2 || channel == Channel.Y2)
                    ? this == RECTS || this == RULES || this == ARROWS
                    : channel.compareTo(Channel.SIZE) < 0 || own.contains(channel);
        }

        boolean isStroke() {
            return has(Channel.WIDTH);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a column can set, in the order of a tooltip. Those from {@code SIZE} on belong to some kinds only. */
    public enum Channel {
        TEXT("text"),
        GROUP("group"),
        X("x"),
        X2("x(from, to)"),
        Y("y"),
        Y2("y(from, to)"),
        COLOR("color"),
        SIZE("size"),
        LENGTH("length"),
        WIDTH("width"),
        ANGLE("angle"),
        PICTURE("picture"),
        PATH("pathPer");

        private final String call;

        Channel(String call) {
            this.call = call;
        }

        @Override
        public String toString() {
            return call.endsWith(")") ? call : call + "(...)";
        }
    }

    private final Kind kind;
    private Map<Channel, String> columns = Map.of();
    private Map<Channel, Double> largest = Map.of();
    private Map<String, Picture> pictures = Map.of();
    private Encoding options = Encoding.NONE;

    public MarkSpec(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the column of a channel; empty if it has none. */
    public String column(Channel channel) {
        return columns.getOrDefault(channel, "");
    }

    public boolean has(Channel channel) {
        return !column(channel).isEmpty();
    }

    public MarkSpec column(Channel channel, String column) {
        return with(copy -> copy.columns = plus(columns, column.isEmpty() ? channel : allowed(channel), column));
    }

    /** Returns the columns that are set, each once. */
    public List<String> columns() {
        return Arrays.stream(Channel.values())
                .filter(this::has)
                .map(this::column)
                .distinct()
                .toList();
    }

    /** Sets the pixels that the largest value of a channel gets. */
    public MarkSpec largest(Channel channel, double pixels) {
        if (!(pixels > 0 && pixels <= 1000)) {
            throw new IllegalArgumentException(
                    "The largest " + channel.call + " must be above 0 and at most 1000 pixels, not " + pixels);
        }
        return with(copy -> copy.largest = plus(largest, allowed(channel), pixels));
    }

    double largestOr(Channel channel, double usual) {
        return largest.getOrDefault(channel, usual);
    }

    public MarkSpec pictures(Map<String, Picture> byName) {
        return with(copy -> copy.pictures = Map.copyOf(byName));
    }

    Map<String, Picture> pictures() {
        return pictures;
    }

    /** Edits the colour scale, the format or the labels. */
    public MarkSpec options(UnaryOperator<Encoding> edit) {
        return with(copy -> copy.options = edit.apply(options));
    }

    /** Returns the encoding of the rows, in which a colour column that does not hold numbers makes the groups. */
    public Encoding encoding(Dataset data) {
        boolean scaled = has(Channel.COLOR) && data.column(column(Channel.COLOR)) instanceof ContinuousColumn;
        boolean named = has(Channel.COLOR) && !scaled;
        if (named && has(Channel.GROUP) && !column(Channel.GROUP).equals(column(Channel.COLOR))) {
            throw new IllegalStateException("Colour cannot tell both \"" + column(Channel.GROUP) + "\" and \""
                    + column(Channel.COLOR) + "\" apart; leave out group(...) or color(...)");
        }
        if (options.hasColorScale() && !scaled) {
            throw new IllegalStateException("colorScale(...) needs a column of numbers: call color(...)");
        }
        List<String> value = Stream.of(
                        kind == Kind.RECTS ? Channel.COLOR : Channel.Y2,
                        Channel.Y2,
                        Channel.Y,
                        Channel.X2,
                        Channel.X,
                        Channel.SIZE,
                        Channel.LENGTH,
                        Channel.WIDTH,
                        Channel.COLOR)
                .filter(this::has)
                .map(this::column)
                .filter(name -> data.column(name) instanceof ContinuousColumn)
                .limit(1)
                .toList();
        if (value.isEmpty() && options.format().isPresent()) {
            throw new IllegalStateException("format(...) needs a column of numbers; dates take the axis's datePattern");
        }
        return options.values(value)
                .group(column(named ? Channel.COLOR : Channel.GROUP))
                .color(scaled ? column(Channel.COLOR) : "");
    }

    /** Fails if the calls together do not say where a mark lies, or one of them would have no effect. */
    void check() {
        boolean ends = has(Channel.X2) || has(Channel.Y2);
        boolean line = kind == Kind.RULES || kind == Kind.ARROWS;
        need(has(Channel.X) || has(Channel.Y), "a column: call x(...) or y(...)");
        need(kind != Kind.PATHS || (has(Channel.X) && has(Channel.Y)), "two columns: call x(...) and y(...)");
        need(kind != Kind.TEXTS || has(Channel.TEXT), "a column: call text(...)");
        need(kind != Kind.PICTURES || has(Channel.PICTURE), "a column: call picture(...)");
        need(
                !line || ends || has(Channel.ANGLE) || (kind == Kind.RULES && !(has(Channel.X) && has(Channel.Y))),
                "a second end or a direction: call x(from, to), y(from, to) or angle(...)");
        need(!line || !has(Channel.LENGTH) || has(Channel.ANGLE), "angle(...) beside length(...)");
        need(!ends || !has(Channel.ANGLE), "either two ends or angle(...), not both");
        for (Channel channel : List.of(Channel.SIZE, Channel.LENGTH, Channel.WIDTH)) {
            need(
                    !largest.containsKey(channel)
                            || has(channel)
                            || (channel == Channel.LENGTH && (has(Channel.ANGLE) || kind == Kind.TICKS))
                            || (channel == Channel.SIZE && kind != Kind.SYMBOLS),
                    channel + " for its largest " + channel.call + " to mean something");
        }
    }

    private void need(boolean met, String what) {
        if (!met) {
            throw new IllegalStateException("MarkPlot." + kind + " needs " + what);
        }
    }

    private Channel allowed(Channel channel) {
        if (!kind.has(channel)) {
            throw new IllegalStateException("MarkPlot." + kind + " has no " + channel + ", which is for "
                    + Arrays.stream(Kind.values())
                            .filter(each -> each.has(channel))
                            .map(Kind::toString)
                            .collect(Collectors.joining(", ")));
        }
        return channel;
    }

    private static <T> Map<Channel, T> plus(Map<Channel, T> map, Channel channel, T value) {
        Map<Channel, T> changed = new HashMap<>(map);
        changed.put(channel, value);
        return Map.copyOf(changed);
    }
}
