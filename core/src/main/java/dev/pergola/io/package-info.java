/**
 * Reads datasets from {@link dev.pergola.io.Csv CSV}, {@link dev.pergola.io.Xlsx xlsx}, {@link dev.pergola.io.Jdbc JDBC}
 * and {@link dev.pergola.io.Records Java objects}, and writes them as CSV.
 */
@NullMarked
package dev.pergola.io;

import org.jspecify.annotations.NullMarked;
