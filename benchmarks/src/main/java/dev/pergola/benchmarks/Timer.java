package dev.pergola.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the methods of one benchmark class through JMH, each in a new JVM, and returns the mean milliseconds of the
 * rounds so far.
 *
 * @param size the number of points or rows
 */
record Timer(Class<?> benchmark, int size, Heap heap, Effort effort, Rounds rounds) {
    private static final int COLD_JVMS = 8;
    private static final TimeValue BRIEF_ITERATION = TimeValue.milliseconds(500);

    /** How long to measure. Iterations last a second, or one call if that is longer. */
    enum Effort {
        QUICK(1, 4, 3),
        FULL(3, 6, 5);

        final int rounds;
        final int warmups;
        final int iterations;

        Effort(int rounds, int warmups, int iterations) {
            this.rounds = rounds;
            this.warmups = warmups;
            this.iterations = iterations;
        }
    }

    Timer times(int factor) {
        return new Timer(benchmark, size * factor, heap, effort, rounds);
    }

    Timer in(Heap other) {
        return new Timer(benchmark, size, other, effort, rounds);
    }

    /** The mean time of a call in a warm JVM. */
    double warm(String method) {
        return run(method, options(method));
    }

    /** The same for calls that take seconds, and so warm up within the first. */
    double slow(String method) {
        return run(method, options(method).warmupIterations(1).measurementIterations(effort.iterations - 2));
    }

    /** The time between results while two threads call at once. */
    double twoThreads(String method) {
        return run(method + " on two threads", options(method).threads(2)) / 2;
    }

    /** The mean time of a call for one value of the benchmark's parameter {@code work}. */
    double warm(String method, String work) {
        return run(method + " " + work, options(method).param("work", work));
    }

    /** The same in iterations half as long, for the long lists. */
    double brief(String method, String work) {
        return run(
                method + " " + work,
                options(method).param("work", work).warmupTime(BRIEF_ITERATION).measurementTime(BRIEF_ITERATION));
    }

    /** The median time of the five calls that follow some others in a fresh JVM. */
    double after(int calls, String method, String... work) {
        ChainedOptionsBuilder options =
                options(method, Mode.SingleShotTime).warmupIterations(calls).measurementIterations(5);
        return run(
                method + " " + String.join(" ", work) + " after " + calls,
                work.length == 0 ? options : options.param("work", work),
                result -> result.getStatistics().getPercentile(50));
    }

    /** The mean time from starting a JVM that runs the class's {@code main} to its end. */
    double wholeProcess(String argument) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        benchmark.getName(),
                        argument)
                .inheritIO();
        long start = System.nanoTime();
        for (int i = 0; i < COLD_JVMS; i++) {
            if (java.start().waitFor() != 0) {
                throw new IllegalStateException(java.command() + " failed");
            }
        }
        double time = (System.nanoTime() - start) / 1e6 / COLD_JVMS;
        String name = benchmark.getSimpleName() + " " + argument;
        System.out.printf(Locale.ROOT, "%s: %.2f ms%n", name, time);
        return rounds.meanWith(name, time);
    }

    private ChainedOptionsBuilder options(String method) {
        return options(method, Mode.AverageTime);
    }

    private ChainedOptionsBuilder options(String method, Mode mode) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .param("size", Integer.toString(size))
                .mode(mode)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(effort.warmups)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(effort.iterations)
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs(heap.jvmArguments().toArray(String[]::new))
                .jvmArgsAppend("-Djava.awt.headless=true")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private double run(String label, ChainedOptionsBuilder options) {
        return run(label, options, Result::getScore);
    }

    private double run(String label, ChainedOptionsBuilder options, ToDoubleFunction<Result<?>> figure) {
        String name = benchmark.getSimpleName() + "(" + size + ", " + heap + ") " + label;
        try {
            Result<?> result = new Runner(options.build()).runSingle().getPrimaryResult();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.2f ms (%.2f to %.2f)%n",
                    name,
                    figure.applyAsDouble(result),
                    result.getStatistics().getMin(),
                    result.getStatistics().getMax());
            return rounds.meanWith(name, figure.applyAsDouble(result));
        } catch (RunnerException e) {
            throw new IllegalStateException(name + " failed", e);
        }
    }
}
