package dev.pergola.charts.internal.likert;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A usual wording of a rating scale: what its two sides are called, and a weight for each answer. Only the signs and
 * the order of weights mean anything.
 */
record LikertWording(String negative, String positive, Map<String, Integer> weights) {
    private static final Set<String> REFUSALS = Set.of(("don't know,dont know,do not know,i don't know,dk,not sure,"
                    + "unsure,no opinion,n/a,na,not applicable,does not apply,no answer,no response,refused,skipped,"
                    + "prefer not to say,prefer not to answer,weiß nicht,keine angabe,je ne sais pas,ne sait pas,"
                    + "sans opinion,no sé,no sabe,ns/nc")
            .split(","));

    /** From the mildest to the strongest; # is the plain word. */
    private static final List<String> DEGREES = List.of(
            "slightly #,# slightly,a little #,# a little,mildly #",
            "somewhat #,# somewhat,tend to #,rather #,partly #,partially #",
            "moderately #,# moderately,fairly #,mostly #,quite #",
            "#",
            "strongly #,# strongly,very #,highly #,much #,definitely #",
            "extremely #,completely #,# completely,totally #,entirely #,fully #,very strongly #");

    private static final List<LikertWording> ALL = Stream.of(
                    Stream.of(
                                    "Disagree/Agree",
                                    "Dissatisfied/Satisfied",
                                    "Unsatisfied/Satisfied",
                                    "Unlikely/Likely",
                                    "Oppose/Support",
                                    "Oppose/Favor",
                                    "Oppose/Favour",
                                    "Disapprove/Approve",
                                    "Difficult/Easy",
                                    "Bad/Good",
                                    "Worse/Better",
                                    "Unhappy/Happy",
                                    "Negative/Positive")
                            .map(LikertWording::opposites),
                    Stream.of("important", "useful", "helpful", "confident", "satisfied", "likely", "familiar")
                            .flatMap(LikertWording::amounts),
                    Stream.of(
                            listed(
                                    "Less often",
                                    "More often",
                                    "never|almost never,very rarely|rarely,seldom",
                                    "sometimes,occasionally",
                                    "often,frequently,usually|very often,very frequently,almost always,most of the time|always"),
                            listed(
                                    "Poor",
                                    "Good",
                                    "terrible|very poor|poor",
                                    "fair,average,acceptable,okay,neutral",
                                    "good|very good|excellent"),
                            listed("No", "Yes", "no", "maybe,undecided", "yes"),
                            listed(
                                    "Ablehnung",
                                    "Zustimmung",
                                    "stimme überhaupt nicht zu,stimme gar nicht zu|stimme nicht zu|stimme eher nicht zu",
                                    "teils/teils,teils teils,weder noch,neutral",
                                    "stimme eher zu|stimme zu|stimme voll zu,stimme voll und ganz zu"),
                            listed(
                                    "Pas d’accord",
                                    "D’accord",
                                    "pas du tout d'accord|pas d'accord|plutôt pas d'accord",
                                    "ni d'accord ni pas d'accord,ni en désaccord ni d'accord,neutre",
                                    "plutôt d'accord|d'accord|tout à fait d'accord"),
                            listed(
                                    "En desacuerdo",
                                    "De acuerdo",
                                    "totalmente en desacuerdo|muy en desacuerdo|en desacuerdo",
                                    "ni de acuerdo ni en desacuerdo,neutral",
                                    "de acuerdo|muy de acuerdo|totalmente de acuerdo")))
            .flatMap(wordings -> wordings)
            .toList();

    /** Returns the first wording that has all of the answers, if no two different ones weigh the same. */
    static Optional<LikertWording> of(Collection<String> answers) {
        Set<String> keys = answers.stream().map(LikertAnswer::key).collect(Collectors.toSet());
        return ALL.stream()
                .filter(wording -> !keys.isEmpty() && wording.weights.keySet().containsAll(keys))
                .filter(wording ->
                        keys.stream().map(wording.weights::get).distinct().count() == keys.size())
                .findFirst();
    }

    /** Returns whether an answer says that the respondent has none to give. */
    static boolean isRefusal(String answer) {
        return REFUSALS.contains(LikertAnswer.key(answer));
    }

    int weight(String answer) {
        return weights.getOrDefault(LikertAnswer.key(answer), 0);
    }

    private static LikertWording opposites(String pair) {
        String negative = pair.substring(0, pair.indexOf('/'));
        String positive = pair.substring(pair.indexOf('/') + 1);
        List<String> mildFirst =
                DEGREES.stream().map(degree -> degree.replace("#", negative)).toList();
        return listed(
                negative,
                positive,
                IntStream.range(0, mildFirst.size())
                        .mapToObj(i -> mildFirst.get(mildFirst.size() - 1 - i))
                        .collect(Collectors.joining("|")),
                "neutral,neither,undecided,about the same,neither - nor +,neither + nor -,neither - or +,neither + or -"
                        .replace("-", negative)
                        .replace("+", positive),
                String.join("|", DEGREES).replace("#", positive));
    }

    /** Scales that run from none of a quality to much of it. */
    private static Stream<LikertWording> amounts(String quality) {
        String name = quality.substring(0, 1).toUpperCase(Locale.ROOT) + quality.substring(1);
        UnaryOperator<String> fill = pattern -> pattern.replace("#", quality);
        String none = "not at all #,not # at all,not #,very un#";
        return Stream.of(
                listed(
                        "Less " + quality,
                        "More " + quality,
                        fill.apply(none + "|slightly #"),
                        fill.apply("moderately #"),
                        fill.apply("#|very #|extremely #")),
                listed(
                        "Not " + quality,
                        name,
                        fill.apply(none + "|not very #,not too #,not so #,un#,somewhat un#"),
                        "neutral",
                        fill.apply("somewhat #,fairly #|#|very #|extremely #")));
    }

    /** Takes answers from the most negative to the most positive, with bars between levels and commas between synonyms. */
    private static LikertWording listed(String negative, String positive, String below, String middle, String above) {
        String[] levels = String.join("|", below, middle, above).split("\\|", -1);
        int neutral = below.split("\\|", -1).length;
        Map<String, Integer> weights = new HashMap<>();
        for (int i = 0; i < levels.length; i++) {
            for (String answer : levels[i].split(",", -1)) {
                weights.put(LikertAnswer.key(answer), i - neutral);
            }
        }
        return new LikertWording(negative, positive, Map.copyOf(weights));
    }
}
