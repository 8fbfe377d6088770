package dev.opsis.lifting.rules;

/** A function leaves the public, non-dependent fragment, so only its own type can be had of it. */
public final class NotSimple extends Exception {
  public final Site site;

  NotSimple(Site site) {
    super(null, null, false, false);
    this.site = site;
  }
}
