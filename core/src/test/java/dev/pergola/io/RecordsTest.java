package dev.pergola.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecordsTest {
    enum Level {
        LOW,
        HIGH {}
    }

    record Owner(String team, int floor) {}

    record Ticket(double hours, Owner by) {}

    static class Entity {
        private final long id = 7;

        public long getId() {
            return id;
        }

        public Object getNote() {
            return "general";
        }
    }

    static class Order extends Entity {
        private final String region = "North";
        private final double amount = 18.5;
        private final boolean paid = true;

        public String getURL() {
            return "orders/7";
        }

        public boolean isPaid() {
            return paid;
        }

        public double getAmount() {
            return amount;
        }

        public String getRegion() {
            return region;
        }

        @Override
        public String getNote() {
            return "rush";
        }

        public static int getCount() {
            return 1;
        }

        public String getPart(int index) {
            return "part " + index;
        }

        public String island() {
            return "no getter";
        }

        int getHidden() {
            return 1;
        }
    }

    interface Intercepted {
        Object getInterceptor();
    }

    /** Named as CGLIB names its subclasses. */
    static class Order$$Enhanced extends Order implements Intercepted {
        @Override
        public Object getInterceptor() {
            return this;
        }
    }

    interface Reading {
        double getValue();

        String getSensor();
    }

    /** What Kotlin makes of {@code data class Visit(val zone: String, val isNew: Boolean, val xPos: Int, val day: LocalDate?)}. */
    static final class Visit {
        private final String zone = "East";
        private final boolean isNew = true;
        private final int xPos = 3;
        private final LocalDate day = null;

        public LocalDate getDay() {
            return day;
        }

        public int getXPos() {
            return xPos;
        }

        public boolean isNew() {
            return isNew;
        }

        public String getZone() {
            return zone;
        }

        public String component1() {
            return zone;
        }
    }

    static class Person {
        Person boss;

        public Person getBoss() {
            return boss;
        }

        public String getName() {
            return "Ana";
        }
    }

    static class Endless {
        public Endless getNext() {
            return new Endless();
        }
    }

    static class Failing {
        public int getTotal() {
            throw new IllegalStateException("closed");
        }
    }

    private static List<String> names(Dataset data) {
        return data.columns().stream().map(Column::name).toList();
    }

    private static List<String> row(Dataset data, int row) {
        return data.columns().stream().map(column -> column.text(row)).toList();
    }

    private static void assertRefused(String words, Runnable call) {
        String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void gettersFollowTheFieldsFromTheSuperclassDown() {
        Dataset data = Records.fromBeans(List.of(new Order()));
        assertEquals(List.of("id", "region", "amount", "paid", "URL", "note"), names(data));
        assertEquals(List.of("7", "North", "18.5", "true", "orders/7", "rush"), row(data, 0));
        assertEquals(names(data), names(Records.fromBeans(List.of(), Order.class)));
        assertEquals(List.of("id", "note"), names(Records.fromBeans(List.of(new Order()), Entity.class)));
        assertEquals(
                List.of("7", "general", "", "", "", ""), row(Records.fromBeans(List.of(new Entity(), new Order())), 0));
    }

    @Test
    void aKotlinDataClassKeepsItsDeclaredOrder() {
        assertEquals(
                Dataset.builder()
                        .categorical("zone", "East")
                        .categorical("new", "true")
                        .continuous("xPos", 3)
                        .dates("day", (LocalDate) null)
                        .build(),
                Records.fromBeans(List.of(new Visit())));
    }

    @Test
    void proxiesAndHiddenClassesAreReadAsWhatTheyStandFor() {
        assertEquals(
                Records.fromBeans(List.of(new Order(), new Order())),
                Records.fromBeans(List.of(new Order$$Enhanced(), new Order())));
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Reading.class},
                (self, method, arguments) -> method.getName().equals("getValue") ? (Object) 2.5 : "s1");
        assertEquals(List.of("s1", "2.5"), row(Records.fromBeans(List.of(proxy)), 0));
        assertEquals(
                List.of("sensor", "value"),
                names(Records.fromMaps(List.of(Map.of("r", proxy)))).stream()
                        .map(name -> name.substring(2))
                        .toList());
        assertEquals(
                Dataset.builder().categorical("key", "a").continuous("value", 1).build(),
                Records.fromBeans(List.of(Map.entry("a", 1))));
    }

    @Test
    void mapsGiveEveryKeyAndTypeItByItsValues() {
        Map<String, Object> first = new LinkedHashMap<>();
        first.put("when", LocalDate.of(2025, 5, 2));
        first.put("n", 1);
        first.put("at", null);
        first.put("level", Level.HIGH);
        Dataset data = Records.fromMaps(List.of(
                first,
                Map.of(
                        "n",
                        0.1f,
                        "when",
                        LocalDateTime.of(2025, 5, 3, 8, 0),
                        "level",
                        Level.LOW,
                        "z",
                        1L << 60,
                        "b",
                        new int[] {1, 2},
                        "at",
                        Instant.EPOCH)));
        assertEquals(
                Dataset.builder()
                        .dateTimes("when", LocalDateTime.of(2025, 5, 2, 0, 0), LocalDateTime.of(2025, 5, 3, 8, 0))
                        .continuous("n", 1, 0.1)
                        .instants("at", null, Instant.EPOCH)
                        .categorical("level", "HIGH", "LOW")
                        .categorical("b", "", "[1, 2]")
                        .ids("z", "", "1152921504606846976")
                        .build(),
                data);
        assertEquals(List.of("LOW", "HIGH"), data.categorical("level").categories());
        assertEquals(List.of(), data.warnings());
        assertEquals(0, Records.fromMaps(List.of()).rowCount());
    }

    @Test
    void valuesOfSeveralKindsAreTextWithAWarning() {
        Dataset data = Records.fromMaps(List.of(Map.of("v", 1), Map.of("v", "high")));
        assertEquals(List.of("1", "high"), data.categorical("v").categories());
        assertEquals(
                List.of("types-mixed"),
                data.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void nestedRecordsBeansAndMapsAreFlattened() {
        Dataset tickets = Records.read(List.of(new Ticket(2, new Owner("Web", 3)), new Ticket(1, null)));
        assertEquals(
                Dataset.builder()
                        .continuous("hours", 2, 1)
                        .categorical("by.team", "Web", "")
                        .continuous("by.floor", 3, Double.NaN)
                        .build(),
                tickets);
        assertEquals(tickets.head(0), Records.read(List.of(), Ticket.class));
        Dataset mixed =
                Records.fromMaps(List.of(Map.of("a", Map.of("b", Optional.of(new Entity()))), Map.of("a", "none")));
        assertEquals(List.of("a", "a.b.id", "a.b.note"), names(mixed));
        assertEquals(
                List.of(List.of("", "7", "general"), List.of("none", "", "")), List.of(row(mixed, 0), row(mixed, 1)));
        assertEquals(List.of("home"), names(Records.fromMaps(List.of(Map.of("home", Locale.FRANCE)))));
    }

    @Test
    void aComponentWithATextOfItsOwnKeepsItsColumn() {
        record Sku(String line, int size) {
            @Override
            public String toString() {
                return line + size;
            }
        }
        record Stock(Sku sku, Person keeper) {}
        Person keeper = new Person() {
            @Override
            public String toString() {
                return "Ana";
            }
        };
        keeper.boss = keeper;
        Dataset data = Records.read(List.of(new Stock(new Sku("T", 4), keeper)));
        assertEquals(List.of("sku", "sku.line", "sku.size", "keeper"), names(data));
        assertEquals(List.of("T4", "T", "4", "Ana"), row(data, 0));
        assertEquals(
                List.of("advice-not-flattened"),
                data.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void aChainEndsButACycleIsRefused() {
        Person clerk = new Person();
        clerk.boss = new Person();
        assertEquals(List.of("boss.boss", "boss.name", "name"), names(Records.fromBeans(List.of(clerk, clerk.boss))));
        clerk.boss.boss = clerk;
        assertRefused(
                "\"boss.boss\" of row 0, counted from 0, leads back to the row in a cycle",
                () -> Records.fromBeans(List.of(clerk)));
        assertRefused("nested over 32 deep", () -> Records.fromBeans(List.of(new Endless())));
        Map<String, Object> map = new HashMap<>();
        map.put("all", List.of(map));
        assertRefused("\"all\" runs in a cycle", () -> Records.fromMaps(List.of(map)));
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertRefused("Row 1, counted from 0, is null", () -> Records.fromBeans(Arrays.asList(new Order(), null)));
        assertRefused("is a java.lang.String", () -> Records.fromBeans(List.of("text")));
        assertRefused("no keys or public getters", () -> Records.fromBeans(List.of(new Object())));
        assertRefused("fromBeans(list, Type.class)", () -> Records.fromBeans(List.of()));
        assertRefused(
                "\"total\" of row 0, counted from 0, could not be read",
                () -> Records.fromBeans(List.of(new Failing())));
        assertRefused(
                "Two columns are named \"a.b\"",
                () -> Records.fromMaps(List.of(Map.of("a.b", 1, "a", Map.of("b", 2)))));
    }
}
