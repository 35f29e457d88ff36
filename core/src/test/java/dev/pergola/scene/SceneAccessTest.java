package dev.pergola.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.scene.internal.Fields;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SceneAccessTest {
    @Test
    void aSecondInstallFailsAndLeavesTheFirst() {
        Datum datum = Datum.of(0, "A mark");
        SceneAccess.DatumSecrets second = new SceneAccess.DatumSecrets() {
            @Override
            public Datum from(Datum unchanged, List<?> sources) {
                return unchanged;
            }

            @Override
            public Datum worded(Datum unchanged, Wording wording) {
                return unchanged;
            }

            @Override
            public Datum described(Datum unchanged, Supplier<Fields> fields, Function<Datum, String> link) {
                return unchanged;
            }
        };
        assertThrows(IllegalStateException.class, () -> SceneAccess.installDatum(second));
        assertEquals(
                Optional.of("Origin"),
                SceneAccess.from(datum, List.of("Origin")).source(String.class));
    }
}
