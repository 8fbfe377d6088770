package dev.opsis.mpc.backend;

import java.util.Optional;

/**
 * Input wires whose values one party knows.
 *
 * @param values for each wire its word, or 0 or 1 for a bit; absent at every party but the owner
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
public record PrivateInput(int owner, int[] wires, Optional<long[]> values) {}
