package dev.opsis.lifting.explain;

import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.Site;
import dev.opsis.lifting.search.Gap;
import java.util.List;

/** Why a goal cannot be met: a set of obstacles whose removal would let it be met. */
public record Refusal(List<Obstacle> obstacles) {
  /** A call, and the goal that it needs. */
  public record Call(Site site, Goal callee) {}

  /** A gap, the calls that lead to it from the refused goal, and the expression to report. */
  public record Obstacle(Gap gap, List<Call> chain, Site site) {}
}
