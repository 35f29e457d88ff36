package dev.pergola.io;

/**
 * Told how far a read has come, on the reading thread, every few thousand rows and at the end.
 *
 * <pre>{@code
 * ImportInfo.create().onProgress((rows, fraction) -> System.out.println(rows + " rows"));
 * }</pre>
 */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports progress.
     *
     * @param rows the rows read so far, header included
     * @param fraction the share of the input read, from 0 to 1; NaN while its size is unknown
     */
    void progress(long rows, double fraction);
}
