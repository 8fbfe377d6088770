package dev.opsis.mpc.sharing;

/**
 * The steps of one kind that start in one round.
 *
 * @param code that of their {@link StepKind}
 * @param ready the round in which their shares can be read
 * @param first the place of the first of them in the plan
 */
record StepBatch(int round, int code, int ready, int first, int size) {
  int end() {
    return first + size;
  }
}
