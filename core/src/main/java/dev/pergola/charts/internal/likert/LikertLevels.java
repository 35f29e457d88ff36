package dev.pergola.charts.internal.likert;

import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Counts;
import dev.pergola.internal.Numerals;
import dev.pergola.layout.LayoutContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user said of a scale, and how the rest follows from the answers.
 *
 * @param given the names of the levels in order of code, each empty if only their number was given; none to deduce them
 * @param offScale the answers that count as no response
 */
public record LikertLevels(List<String> given, List<String> offScale) {
    private static final int MOST_QUOTED = 10;

    /** Finds the scale of a survey, or fails with what the user has to say about it. */
    public LikertScale scale(LikertSource source, Dataset data, LayoutContext context) {
        Map<String, String> doubts = new TreeMap<>();
        List<LikertAnswer> answers = onScale(source.answers(data), doubts);
        if (source.answers().isEmpty() && given.stream().allMatch(String::isEmpty)) {
            List<String> columns = source.answers(data)
                    .filter(answer -> answers.contains(answer)
                            || (answer.isBlank() && offScale.stream().noneMatch(answer::isCalled)))
                    .map(LikertAnswer::text)
                    .toList();
            Checks.within("number of levels", columns.size(), 2, LikertScale.MOST_LEVELS);
            return ordered(
                    columns,
                    source.answers(data)
                            .filter(answer -> columns.contains(answer.text()))
                            .toList(),
                    doubts,
                    context);
        }
        if (given.stream().anyMatch(name -> !name.isEmpty())) {
            return ordered(given, answers, doubts, context);
        }
        boolean worded = answers.stream()
                .noneMatch(answer -> answer.declared() || answer.words().isEmpty());
        return LikertWording.of(answers.stream().map(LikertAnswer::words).toList())
                .filter(wording -> worded)
                .flatMap(wording -> recognised(wording, answers, doubts))
                .orElseGet(() -> ordered(namesByCode(answers, doubts), answers, doubts, context));
    }

    private List<LikertAnswer> onScale(Stream<LikertAnswer> all, Map<String, String> doubts) {
        List<LikertAnswer> answers = new ArrayList<>();
        List<LikertAnswer> refusals = new ArrayList<>();
        all.filter(answer -> offScale.stream().noneMatch(answer::isCalled)).forEach(answer -> {
            boolean isLevel = position(given, answer).isPresent();
            if (!isLevel && LikertWording.isRefusal(answer.words())) {
                refusals.add(answer);
            } else if (isLevel || !answer.isBlank()) {
                answers.add(answer);
            }
        });
        if (!refusals.isEmpty()) {
            doubts.put(
                    "answers-off-scale",
                    "Counted as no response: " + quoted(refusals) + "; noResponse(...) confirms that");
        }
        return answers;
    }

    /** Levels that nobody chose are left out, and the rest keep their strength. */
    private static Optional<LikertScale> recognised(
            LikertWording wording, List<LikertAnswer> answers, Map<String, String> doubts) {
        List<Integer> strengths = Stream.concat(
                        Stream.of(0), answers.stream().map(answer -> Math.abs(wording.weight(answer.words()))))
                .distinct()
                .sorted()
                .toList();
        if (strengths.size() > LikertScale.STRONGEST + 1) {
            return Optional.empty();
        }
        NavigableMap<Integer, String> names = new TreeMap<>();
        Map<LikertAnswer, Integer> ranks = new HashMap<>();
        for (LikertAnswer answer : answers) {
            int weight = wording.weight(answer.words());
            int rank = Integer.signum(weight) * strengths.indexOf(Math.abs(weight));
            names.putIfAbsent(rank, answer.words());
            ranks.put(answer, rank);
        }
        return Optional.of(new LikertScale(names, ranks, wording.negative(), wording.positive(), doubts));
    }

    /** Returns the words of each code from 1; empty where it has none, or other ones in each question. */
    private List<String> namesByCode(List<LikertAnswer> answers, Map<String, String> doubts) {
        int highest = given.isEmpty() ? LikertScale.MOST_LEVELS : given.size();
        List<LikertAnswer> coded =
                answers.stream().filter(answer -> answer.hasCodeUpTo(highest)).toList();
        int count = given.isEmpty()
                ? coded.stream().mapToInt(answer -> answer.code().orElseThrow()).reduce(2, Math::max)
                : given.size();
        List<String> names = new ArrayList<>();
        for (int code = 1; code <= count; code++) {
            OptionalInt wanted = OptionalInt.of(code);
            List<LikertAnswer> worded = coded.stream()
                    .filter(answer ->
                            answer.code().equals(wanted) && !answer.words().isEmpty())
                    .toList();
            boolean agreed = worded.stream()
                            .map(answer -> LikertAnswer.key(answer.words()))
                            .distinct()
                            .count()
                    == 1;
            if (!agreed
                    && worded.stream().map(LikertAnswer::question).distinct().count() < worded.size()) {
                throw unknownOrder(answers);
            }
            names.add(agreed ? worded.get(0).words() : "");
        }
        boolean stray = answers.stream()
                .anyMatch(answer -> !answer.words().isEmpty()
                        && !answer.hasCodeUpTo(highest)
                        && position(names, answer).isEmpty());
        if (stray || declaredLengths(coded) > 1) {
            throw unknownOrder(answers);
        }
        // A top level that nobody chose would move the middle, so an unusual count is worth a word.
        if (given.isEmpty()
                && count != 5
                && count != 7
                && !coded.isEmpty()
                && coded.stream().noneMatch(LikertAnswer::declared)) {
            doubts.put(
                    "levels-deduced",
                    "The scale is taken to run from 1 to " + count + ", by its highest answer; levels(count) sets it");
        }
        return names;
    }

    /** Returns how many different top codes the columns declare; scales of different lengths share no middle. */
    private static long declaredLengths(List<LikertAnswer> coded) {
        return coded.stream()
                .filter(LikertAnswer::declared)
                .collect(Collectors.toMap(
                        LikertAnswer::question, answer -> answer.code().orElseThrow(), Math::max))
                .values()
                .stream()
                .distinct()
                .count();
    }

    /** Splits levels at their middle. A usual wording that starts at its positive end is turned round. */
    private static LikertScale ordered(
            List<String> levels, List<LikertAnswer> answers, Map<String, String> doubts, LayoutContext context) {
        int count = levels.size();
        IntUnaryOperator forwards = i -> i - count / 2 + (count % 2 == 0 && i >= count / 2 ? 1 : 0);
        Optional<LikertWording> wording = LikertWording.of(levels.stream()
                .filter(name -> name.chars().anyMatch(Character::isLetter))
                .toList());
        int agreement = wording.map(known -> IntStream.range(0, count)
                        .map(i -> known.weight(levels.get(i)) * forwards.applyAsInt(i))
                        .sum())
                .orElse(0);
        IntUnaryOperator rankAt = i -> (agreement < 0 ? -1 : 1) * forwards.applyAsInt(i);
        NavigableMap<Integer, String> names = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            int rank = rankAt.applyAsInt(i);
            names.put(rank, levels.get(i).isEmpty() ? numbered(i + 1, rank, count, context) : levels.get(i));
        }
        Map<LikertAnswer, Integer> ranks = new HashMap<>();
        for (LikertAnswer answer : answers) {

            OptionalInt named = position(levels, answer);
            if (named.isEmpty() && !answer.hasCodeUpTo(count)) {
                throw new IllegalArgumentException(
                        "\"" + answer.question() + "\" has the answer \"" + answer.text()
                                + "\", which is not "
                                + (levels.contains("") ? "a code from 1 to " + count : "among " + levels)
                                + ". List a scale of 2 to 7 answers with levels(...), or leave the answer off it with noResponse(...)");
            }
            ranks.put(
                    answer,
                    rankAt.applyAsInt(named.orElseGet(() -> answer.code().orElseThrow() - 1)));
        }
        boolean twoSided = count <= 3 && !levels.contains("");
        return new LikertScale(
                names,
                ranks,
                twoSided
                        ? names.getOrDefault(-1, "")
                        : wording.map(LikertWording::negative).orElse(context.word("likert.negative")),
                twoSided
                        ? names.getOrDefault(1, "")
                        : wording.map(LikertWording::positive).orElse(context.word("likert.positive")),
                doubts);
    }

    private static String numbered(int code, int rank, int count, LayoutContext context) {
        return rank == 0
                ? context.word("likert.middle", code)
                : Math.abs(rank) == count / 2
                        ? context.word(rank < 0 ? "likert.lowest" : "likert.highest", code)
                        : Numerals.of(code, context.locale());
    }

    private static OptionalInt position(List<String> levels, LikertAnswer answer) {
        return IntStream.range(0, levels.size())
                .filter(i -> !levels.get(i).isEmpty() && answer.isCalled(levels.get(i)))
                .findFirst();
    }

    private static IllegalArgumentException unknownOrder(List<LikertAnswer> answers) {
        List<String> questions = answers.stream()
                .filter(answer -> !answer.words().isEmpty())
                .map(LikertAnswer::question)
                .distinct()
                .toList();
        return new IllegalArgumentException("The order of the answers " + quoted(answers) + " in \"" + questions.get(0)
                + "\""
                + (questions.size() > 1
                        ? Counts.agreeing(questions.size() - 1, " and the other question", " and the other questions")
                        : "")
                + " is not known. List them from the most negative to the most positive with levels(...), and any"
                + " that are not on the scale with noResponse(...)");
    }

    private static String quoted(List<LikertAnswer> answers) {
        List<String> texts = answers.stream().map(LikertAnswer::text).distinct().toList();
        return texts.stream().limit(MOST_QUOTED).collect(Collectors.joining("\", \"", "\"", "\""))
                + (texts.size() > MOST_QUOTED ? " and " + (texts.size() - MOST_QUOTED) + " more" : "");
    }
}
