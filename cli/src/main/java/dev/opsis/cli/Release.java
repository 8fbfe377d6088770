package dev.opsis.cli;

import java.util.Objects;

/** The version of Opsis. */
final class Release {
  private Release() {}

  static String version() {
    return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "dev");
  }
}
