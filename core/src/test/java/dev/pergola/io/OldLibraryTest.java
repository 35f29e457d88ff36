package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base64;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;

class OldLibraryTest {
    @Test
    void anOldCommonsIoIsNamedWithItsCure() throws Exception {
        URL[] jars = Stream.of(Csv.class, CSVFormat.class, IOUtils.class, Base64.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader before217 = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.endsWith(".UnsynchronizedBufferedReader")) {
                    throw new ClassNotFoundException(name);
                }
                return super.findClass(name);
            }
        }) {
            var read = before217.loadClass(Csv.class.getName()).getMethod("read", Reader.class);
            for (int attempt = 0; attempt < 2; attempt++) {
                Throwable thrown = assertThrows(
                                InvocationTargetException.class,
                                () -> read.invoke(null, new StringReader("k,n\n\"a\",1\n")))
                        .getCause();
                assertMentions(thrown.getMessage(), "commons-io 2.17 or later", "commons-io:commons-io:");
            }
        }
    }
}
