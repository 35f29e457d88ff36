package dev.pergola.testing;

import dev.pergola.layout.Figure;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/** Marks a test that holds a type to the truth promise. {@code PromisesTest} asks for one for each exported type. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(DrawnTypes.class)
public @interface TruthCase {
    Class<? extends Figure> value();
}
