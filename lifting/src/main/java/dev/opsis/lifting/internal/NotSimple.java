package dev.opsis.lifting.internal;

/** A function leaves the public, non-dependent fragment, so only its own type can be had of it. */
final class NotSimple extends Exception {
  final Site site;

  NotSimple(Site site) {
    super(null, null, false, false);
    this.site = site;
  }
}
