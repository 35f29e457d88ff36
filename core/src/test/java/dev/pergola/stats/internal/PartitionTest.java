package dev.pergola.stats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTest {
    /** The counts of the keys reach from dense cells to ones whose product no long could hold. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 40, 100_000})
    void cellsAreThoseOfASortedMapOfTheKeys(int count) {
        Random random = new Random(count);
        int items = 500;
        int[][] keys = new int[5][];
        Partition.Builder builder = Partition.of(items);
        for (int i = 0; i < keys.length; i++) {
            int[] key = random.ints(items, -1, 30)
                    .map(value -> value < 0 ? -1 : value % 3 * (count - 1) / 2)
                    .toArray();
            keys[i] = key;
            builder.by(item -> key[item], count);
        }
        Map<int[], List<Integer>> expected = new TreeMap<>(Arrays::compare);
        for (int item = 0; item < items; item++) {
            int own = item;
            int[] levels = Arrays.stream(keys).mapToInt(key -> key[own]).toArray();
            if (Arrays.stream(levels).allMatch(level -> level >= 0)) {
                expected.computeIfAbsent(levels, any -> new ArrayList<>()).add(item);
            }
        }
        Partition partition = builder.build();
        assertEquals(
                List.copyOf(expected.values()),
                IntStream.range(0, partition.cells())
                        .mapToObj(cell ->
                                Arrays.stream(partition.members(cell)).boxed().toList())
                        .toList());
        assertEquals(
                expected.values().stream().flatMap(List::stream).toList(),
                Arrays.stream(partition.sorted()).boxed().toList());
    }

    @Test
    void noItemsMakeNoCells() {
        assertEquals(0, Partition.of(0).by(item -> 0, 0).build().cells());
    }
}
