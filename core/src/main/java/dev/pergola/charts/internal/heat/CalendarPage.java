package dev.pergola.charts.internal.heat;

import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Numerals;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lays the bands of a calendar out, one under the other or in columns, and names their years, months and weekdays.
 *
 * @param zeroFrom the first epoch day that counts as 0 if it has no rows, and {@code zeroTo} the last
 */
public record CalendarPage(
        List<CalendarBand> bands,
        CalendarDays days,
        long zeroFrom,
        long zeroTo,
        HeatCells cells,
        List<LocalDate> highlighted) {
    private static final double GAP = 5;
    /** The most that a cell is longer one way than the other. */
    private static final double LONGEST = 2;

    private static final double LARGEST = 64;
    private static final double SMALLEST_OUTLINED = 3;
    private static final double NARROWEST_DATED = 22;
    private static final int MOST_COLUMNS = 8;
    private static final int MOST_LINES = 3;

    /** A lone year is wrapped only if each further line makes its cells this much larger. */
    private static final double WORTH_A_LINE = 1.35;

    /**
     * One way to share the room out.
     *
     * @param header the height of the names over each band; 0 if there are only those of months, over each column
     */
    private record Plan(int columns, int rows, double left, double header, double gap, double width, double height) {
        double pitch() {
            return header + 7 * height + gap;
        }
    }

    /** Returns the height at which a calendar of some width has square cells. */
    public double height(double width, LayoutContext context) {
        Plan plan = plan(new Rect(0, 0, width, 1e6), 1, true, context);
        return bands.size() * (plan.header + 7 * Math.min(plan.width, 20) + plan.gap);
    }

    public void draw(PlainFrame frame) {
        Rect bounds = frame.area();
        CalendarPage best = this;
        for (int lines = 2; bands.size() == 1 && lines <= MOST_LINES; lines++) {
            CalendarPage wrapped =
                    new CalendarPage(bands.get(0).wrapped(lines), days, zeroFrom, zeroTo, cells, highlighted);
            best = wrapped.side(bounds, frame.context()) > WORTH_A_LINE * best.side(bounds, frame.context())
                    ? wrapped
                    : best;
        }
        best.drawBands(frame);
        highlighted.stream()
                .filter(day -> bands.stream().noneMatch(band -> band.holds(day)))
                .findFirst()
                .ifPresent(day ->
                        frame.warn("highlight-outside", "The highlighted day " + day + " is not in the calendar"));
    }

    private double side(Rect bounds, LayoutContext context) {
        Plan plan = plan(bounds, 1, true, context);
        return Math.min(plan.width, plan.height);
    }

    private void drawBands(PlainFrame frame) {
        Rect bounds = frame.area();
        LayoutContext context = frame.context();
        Plan plan = IntStream.rangeClosed(1, Math.min(MOST_COLUMNS, bands.size()))
                .mapToObj(columns -> {
                    Plan headed = plan(bounds, columns, true, context);
                    return headed.height >= 5 || bands.size() <= 2 ? headed : plan(bounds, columns, false, context);
                })
                .max(Comparator.comparingDouble(
                        each -> Math.min(each.width, each.height) * (each.columns == 1 ? 1.3 : 1)))
                .orElseThrow();
        double across = plan.left + weeks() * plan.width + 3 * GAP;
        double lead = plan.header > 0 ? plan.header : font(context).lineHeight();
        double spareHeight = bounds.height() - (plan.rows * plan.pitch() - plan.gap + lead - plan.header);
        double spareWidth = bounds.width() - (plan.columns * across - 3 * GAP);
        Names names = new Names(context, bounds);
        List<HeatGrid> grids = new ArrayList<>();
        Outline.Builder borders = Outline.builder();
        List<Rect> ringed = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            int column = i / plan.rows;
            Point corner = new Point(
                    Math.floor(bounds.x() + spareWidth / 2 + column * across + plan.left),
                    Math.floor(bounds.y() + spareHeight / 3 + lead + (i % plan.rows) * plan.pitch()));
            CalendarBand band = bands.get(i);
            HeatGrid grid = grid(band, corner, plan);
            grids.add(grid);
            highlighted.stream()
                    .filter(band::holds)
                    .map(band::index)
                    .forEach(cell -> ringed.add(grid.rect(cell / 7, cell % 7)));
            if (Math.min(plan.width, plan.height) >= SMALLEST_OUTLINED) {
                addBorders(borders, band, corner, plan);
            }
            names.add(band, corner, plan, i % plan.rows == 0);
        }
        cells.draw(new HeatCells.Ground(context, bounds, frame::add, frame.labels()::add, frame::warn), grids);
        if (!borders.build().isEmpty()) {
            frame.add(
                    ShapeNode.of(borders.build()).pen(Pen.of(context.theme().mutedColor(), plan.width < 8 ? 0.6 : 1)));
        }
        ringed.forEach(cell -> addRing(frame, cell));
        names.placed.forEach(frame.labels()::add);
        if (names.yearsDropped) {
            frame.warn("labels-thinned", "Not every year is named, for lack of room");
        }
    }

    /** Fading the other days would change what their colours say. A line of the ground sets the ring off a dark cell. */
    private static void addRing(PlainFrame marks, Rect cell) {
        Theme theme = marks.context().theme();
        double width = Math.min(cell.width(), cell.height()) < 12 ? 1.25 : 2;
        Rect ring = cell.rounded().inset(new Insets(0, 1, 1, 0));
        marks.add(ShapeNode.of(ring).pen(Pen.of(theme.backgroundSeen(), 2 * width)));
        marks.add(ShapeNode.of(ring).pen(Pen.of(theme.textColor(), width)));
    }

    private static Font font(LayoutContext context) {
        return context.theme().smallFont();
    }

    private int weeks() {
        return bands.stream().mapToInt(CalendarBand::weeks).max().orElse(1);
    }

    private Plan plan(Rect bounds, int columns, boolean headed, LayoutContext context) {
        Font font = font(context);
        int rows = (bands.size() + columns - 1) / columns;
        double left = GAP
                + Math.max(
                        context.width(
                                Numerals.of(bands.get(bands.size() - 1).from().getYear(), context.locale()),
                                font.bold()),
                        Arrays.stream(DayOfWeek.values())
                                .mapToDouble(day -> context.width(Names.weekday(day, context), font))
                                .max()
                                .orElse(0));
        double width =
                Math.max(0, Math.min(LARGEST, ((bounds.width() + 3 * GAP) / columns - 3 * GAP - left - 1) / weeks()));
        double header = !headed ? 0 : Math.ceil(font.lineHeight()) * (width >= NARROWEST_DATED ? 2 : 1) + 2;
        double gap = headed ? 2 * GAP : Math.min(GAP, 0.15 * bounds.height() / rows);
        double room = bounds.height() + gap - (headed ? 0 : font.lineHeight()) - 1;
        double height = Math.max(0, Math.min(Math.min(LARGEST, LONGEST * width), (room / rows - header - gap) / 7));
        // Whole pixels make the cells equal, which is worth a little room.
        return new Plan(
                columns,
                rows,
                left,
                header,
                gap,
                Math.min(width, LONGEST * height),
                height >= 6 ? Math.floor(height) : height);
    }

    private HeatGrid grid(CalendarBand band, Point corner, Plan plan) {
        double[] xs = new double[band.weeks()];
        double[] ys = new double[7];
        Arrays.setAll(xs, week -> corner.x() + (week + 0.5) * plan.width);
        Arrays.setAll(ys, day -> corner.y() + (day + 0.5) * plan.height);
        return new HeatGrid(
                new HeatGrid.Lanes(xs, plan.width), new HeatGrid.Lanes(ys, plan.height), new Days(this, band));
    }

    private record Days(CalendarPage page, CalendarBand band) implements HeatGrid.Cells {
        @Override
        public int count() {
            return 7 * band.weeks();
        }

        @Override
        public int mark(int cell) {
            return band.holds(cell) ? page.days.mark(band.epochDay(cell)) : -1;
        }

        @Override
        public int column(int cell) {
            return cell / 7;
        }

        @Override
        public int row(int cell) {
            return cell % 7;
        }

        @Override
        public double value(int cell) {
            return page.days.value(band.epochDay(cell));
        }

        @Override
        public Datum datum(int cell) {
            return page.days.datum(band.epochDay(cell));
        }

        @Override
        public double vacantValue(int column, int row) {
            long day = band.epochDay(7 * column + row);
            return band.holds(7 * column + row) && day >= page.zeroFrom && day <= page.zeroTo ? 0 : Double.NaN;
        }

        @Override
        public boolean isVacant(int column, int row) {
            return band.holds(7 * column + row) && !hasRows(7 * column + row);
        }
    }

    /** A border steps round the days of a week that two months share. */
    private static void addBorders(Outline.Builder borders, CalendarBand band, Point corner, Plan plan) {
        for (YearMonth month : band.months().subList(1, band.months().size())) {
            int index = band.index(month.atDay(1));
            int week = index / 7;
            double x = Math.rint(corner.x() + week * plan.width) - 0.5;
            double y = Math.rint(corner.y() + (index % 7) * plan.height) - 0.5;
            borders.moveTo(x, Math.rint(corner.y() + 7 * plan.height) - 1).lineTo(x, Math.max(y, corner.y()));
            if (index % 7 > 0) {
                double next = Math.rint(corner.x() + (week + 1) * plan.width) - 0.5;
                borders.lineTo(next, y).lineTo(next, corner.y());
            }
        }
    }

    /** The names round the bands. Weekdays and months have an order, so some can go for lack of room. */
    private static final class Names {
        final List<TextNode> placed = new ArrayList<>();
        boolean yearsDropped;
        private final LayoutContext context;
        private final Theme theme;
        private final Font font;
        private final LabelPlacer placer;

        Names(LayoutContext context, Rect bounds) {
            this.context = context;
            this.theme = context.theme();
            this.font = font(context);
            this.placer = LabelPlacer.within(bounds.grow(0.5));
        }

        static String weekday(DayOfWeek day, LayoutContext context) {
            return day.getDisplayName(TextStyle.SHORT_STANDALONE, LocaleData.forNames(context.locale()));
        }

        void add(CalendarBand band, Point corner, Plan plan, boolean topmost) {
            double monthsFoot =
                    corner.y() - (plan.header > 1.8 * font.lineHeight() ? Math.ceil(font.lineHeight()) : 0) - 2;
            TextNode year = context.text(Numerals.of(band.from().getYear(), context.locale()), font.bold());
            yearsDropped |= !place(
                    plan.header > 0
                            ? year.at(new Point(corner.x() - GAP, monthsFoot), Anchor.BOTTOM_RIGHT)
                            : year.at(corner.plus(-GAP, 3.5 * plan.height), Anchor.RIGHT));
            if (plan.header > 0 || topmost) {
                addMonths(
                        plan.header > 0
                                ? band
                                : new CalendarBand(
                                        band.from().withMonth(1), band.to().withMonth(12), band.origin()),
                        new Point(corner.x(), monthsFoot),
                        plan);
            }
            for (int week = 0; plan.header > 1.8 * font.lineHeight() && week < band.weeks(); week++) {
                if (band.holds(7 * week)) {
                    String day = Numerals.of(
                            LocalDate.ofEpochDay(band.epochDay(7 * week)).getDayOfMonth(), context.locale());
                    place(muted(day, small()).at(corner.plus((week + 0.5) * plan.width, -2), Anchor.BOTTOM));
                }
            }
            Font dayFont = plan.height >= font.height() ? font : small();
            int every = (int) Math.ceil(dayFont.height() / Math.max(1, plan.height) - 1e-9);
            for (int row = every == 2 ? 1 : 0; plan.header > 0 && every <= 3 && row < 7; row += every) {
                String name = weekday(band.origin().getDayOfWeek().plus(row), context);
                place(muted(name, dayFont).at(corner.plus(-GAP, (row + 0.5) * plan.height), Anchor.RIGHT));
            }
        }

        private void addMonths(CalendarBand band, Point foot, Plan plan) {
            Function<TextStyle, List<TextNode>> names = style -> band.months().stream()
                    .map(month -> context.text(
                            month.getMonth().getDisplayName(style, LocaleData.forNames(context.locale())), font))
                    .toList();
            List<TextNode> texts = names.apply(TextStyle.SHORT_STANDALONE);
            if (texts.stream().anyMatch(text -> text.size().width() + 2 > 4 * plan.width)) {
                texts = names.apply(TextStyle.NARROW_STANDALONE);
            }
            int every = texts.stream().anyMatch(text -> text.size().width() + 2 > 4 * plan.width) ? 3 : 1;
            for (int i = 0; i < texts.size(); i += every) {
                // A name stands over the weeks whose top days are in its month.
                YearMonth month = band.months().get(i);
                int first = (band.index(month.atDay(1)) + 6) / 7;
                int last = band.index(month.atEndOfMonth()) / 7;
                place(texts.get(i).at(foot.plus((first + last + 1) * plan.width / 2, 0), Anchor.BOTTOM));
            }
        }

        private Font small() {
            return FontSizes.step(font, Math.min(font.size(), Theme.SMALLEST_FONT_SIZE + 1));
        }

        private TextNode muted(String text, Font chosen) {
            return context.text(text, chosen).color(theme.mutedColor());
        }

        private boolean place(TextNode text) {
            return placer.claim(text.bounds()) && placed.add(text);
        }
    }
}
