package dev.opsis.cli;

import java.security.Security;
import java.util.List;

/**
 * Java loads its security providers in their order until one will do, so the way to AES leads
 * through those of TLS and signatures, and through six more that their loader meets.
 */
final class ProviderOrder {
  private static final String KEY = "security.provider.";

  /** The last four have no service in common, so their order changes no choice. */
  static final List<String> STANDARD = List.of("SUN", "SunRsaSign", "SunEC", "SunJSSE", "SunJCE");

  private ProviderOrder() {}

  /** Acts only before the first use of a provider, and leaves a customised order alone. */
  static void putAesSecond() {
    for (int i = 0; i < STANDARD.size(); i++) {
      if (!STANDARD.get(i).equals(Security.getProperty(KEY + (i + 1)))) {
        return;
      }
    }
    Security.setProperty(KEY + 2, STANDARD.get(4));
    Security.setProperty(KEY + 5, STANDARD.get(1));
  }
}
