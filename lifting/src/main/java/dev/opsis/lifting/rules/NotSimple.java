package dev.opsis.lifting.rules;

/** A function is not public, non-dependent code, so it cannot be lifted to any type but its own. */
public final class NotSimple extends Exception {
  public final Site site;

  NotSimple(Site site) {
    super(null, null, false, false);
    this.site = site;
  }
}
