package dev.pergola;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown by a strict renderer in place of the warnings it would have logged. */
public final class WarningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Warning> warnings;

    /** Creates an exception whose message lists the warnings. */
    public WarningException(List<Warning> warnings) {
        super(warnings.stream().map(Warning::toString).collect(Collectors.joining("; ")));
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the warnings that were refused. */
    public List<Warning> warnings() {
        return warnings;
    }
}
