/** JMH benchmarks of Pergola beside its peers. {@link dev.pergola.benchmarks.Comparison} runs them. */
@NullMarked
package dev.pergola.benchmarks;

import org.jspecify.annotations.NullMarked;
