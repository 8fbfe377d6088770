package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.Security;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProviderOrderTest {
  private final List<String> original = order();

  /** Once they are loaded, the properties no longer affect this JVM. */
  @BeforeEach
  void loadTheProviders() {
    assertThat(Security.getProviders()).isNotEmpty();
  }

  @AfterEach
  void restore() {
    setOrder(original);
  }

  @Test
  void theProvidersThatMoveOrArePassedShareNoService() {
    assertThat(
            ProviderOrder.STANDARD.stream()
                .skip(1)
                .flatMap(name -> Security.getProvider(name).getServices().stream())
                .map(each -> (each.getType() + "." + each.getAlgorithm()).toUpperCase(Locale.ROOT)))
        .contains("CIPHER.AES")
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheStandardOrderIsChanged() {
    setOrder(ProviderOrder.STANDARD);
    ProviderOrder.putAesSecond();
    assertThat(order()).containsExactly("SUN", "SunJCE", "SunEC", "SunJSSE", "SunRsaSign");

    List<String> customised = List.of("SUN", "SunRsaSign", "SunPKCS11", "SunJSSE", "SunJCE");
    setOrder(customised);
    ProviderOrder.putAesSecond();
    assertThat(order()).isEqualTo(customised);
  }

  private static List<String> order() {
    return IntStream.rangeClosed(1, 5)
        .mapToObj(place -> Security.getProperty("security.provider." + place))
        .toList();
  }

  private static void setOrder(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      Security.setProperty("security.provider." + (i + 1), names.get(i));
    }
  }
}
