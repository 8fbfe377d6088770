package dev.opsis.certifier.internal;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.duties.FailedCase;
import java.util.Optional;

/**
 * A duty that has been examined by itself, before {@link Causes} has traced its failure to another.
 */
public record Finding(Duty duty, Obligation obligation, Optional<FailedCase> failure) {}
