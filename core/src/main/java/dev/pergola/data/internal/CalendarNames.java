package dev.pergola.data.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of months and weekdays in the languages of western and northern Europe, Polish, Russian and East Asia. */
public final class CalendarNames {
    private static final Map<String, Integer> MONTHS = byPrefix(
            3,
            List.of(
                    "january jänner janvier enero gennaio januari janeiro styczeń январь 1月 1월",
                    "february février fevrier febrero febbraio februari fevereiro luty февраль 2月 2월",
                    "march märz maerz mrz mars marzo maart mrt março marts marzec март 3月 3월",
                    "april avril abril aprile kwiecień апрель 4月 4월",
                    "may mayo maggio mei maio maj май 5月 5월",
                    "june juin junio giugno junho czerwiec июнь 6月 6월",
                    "july juillet julio luglio julho lipiec июль 7月 7월",
                    "augustus augusti août aout agosto sierpień август 8月 8월",
                    "september septembre septiembre settembre setembro wrzesień сентябрь 9月 9월",
                    "october oktober octobre octubre ottobre outubro październik октябрь 10月 10월",
                    "november novembre noviembre novembro listopad ноябрь 11月 11월",
                    "december dezember décembre decembre diciembre dicembre dezembro desember grudzień декабрь 12月 12월"));

    // Two letters mean different days in different languages, so each language has a table of its own.
    private static final List<Map<String, Integer>> WEEKDAYS = List.of(
                    "monday,tuesday,wednesday weds,thursday,friday,saturday,sunday",
                    "montag,dienstag,mittwoch,donnerstag,freitag,samstag sonnabend,sonntag so son",
                    "lundi,mardi,mercredi,jeudi,vendredi,samedi,dimanche",
                    "lunes,martes,miércoles miercoles,jueves,viernes,sábado sabado,domingo",
                    "lunedì lunedi,martedì martedi,mercoledì mercoledi,giovedì giovedi,venerdì venerdi,sabato,domenica",
                    "maandag,dinsdag,woensdag,donderdag,vrijdag,zaterdag,zondag",
                    "segunda-feira,terça-feira,quarta-feira,quinta-feira,sexta-feira,sábado sabado,domingo",
                    "måndag mandag,tisdag tirsdag,onsdag,torsdag,fredag,lördag lørdag,söndag søndag",
                    "poniedziałek,wtorek,środa,czwartek,piątek pt,sobota,niedziela",
                    "понедельник пн,вторник,среда,четверг чт,пятница пт,суббота сб,воскресенье вс",
                    "月曜日 月,火曜日 火,水曜日 水,木曜日 木,金曜日 金,土曜日 土,日曜日 日",
                    "星期一 周一,星期二 周二,星期三 周三,星期四 周四,星期五 周五,星期六 周六,星期日 周日",
                    "월요일 월,화요일 화,수요일 수,목요일 목,금요일 금,토요일 토,일요일 일")
            .stream()
            .map(days -> byPrefix(2, List.of(days.split(",", -1))))
            .toList();

    private CalendarNames() {}

    private static Map<String, Integer> byPrefix(int shortest, List<String> spellings) {
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Integer> whole = new HashMap<>();
        for (int number = 1; number <= spellings.size(); number++) {
            for (String name : spellings.get(number - 1).split(" ", -1)) {
                whole.put(name, number);
                for (int length = shortest; length < name.length(); length++) {
                    // "jui" starts both juin and juillet.
                    numbers.merge(name.substring(0, length), number, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        numbers.putAll(whole);
        return Map.copyOf(numbers);
    }

    /** Returns the month, from 1, that a name or its first three or more letters stand for; 0 if there is none. */
    public static int month(String name) {
        return MONTHS.getOrDefault(key(name), 0);
    }

    /** Returns the day, from 1 for Monday, that a name or its first letters stand for; 0 if there is none. */
    public static int weekday(String name) {
        return WEEKDAYS.stream()
                .mapToInt(days -> days.getOrDefault(key(name), 0))
                .filter(day -> day > 0)
                .findFirst()
                .orElse(0);
    }

    /** Returns a table for each language, from the {@link #key} of a name to its day. */
    static List<Map<String, Integer>> weekdays() {
        return WEEKDAYS;
    }

    static String key(String name) {
        return (name.endsWith(".") ? name.substring(0, name.length() - 1) : name).toLowerCase(Locale.ROOT);
    }
}
