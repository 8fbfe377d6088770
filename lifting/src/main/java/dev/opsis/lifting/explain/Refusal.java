package dev.opsis.lifting.explain;

import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.Site;
import dev.opsis.lifting.search.Gap;
import java.util.List;

/** Why a goal cannot be met: obstacles such that it could be, were they all gone. */
public record Refusal(List<Obstacle> obstacles) {
  /** A call, and the goal that it needs. */
  public record Call(Site site, Goal callee) {}

  /** A gap, the calls that lead to it from the refused goal, and the place where it bites. */
  public record Obstacle(Gap gap, List<Call> chain, Site site) {}
}
