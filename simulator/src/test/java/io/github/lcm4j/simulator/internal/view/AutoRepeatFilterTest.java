package io.github.lcm4j.simulator.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoRepeatFilterTest {
  private static final KeyChange DOWN = new KeyChange("select", true);
  private static final KeyChange UP = new KeyChange("select", false);

  private final List<KeyChange> changes = new ArrayList<>();
  private final AutoRepeatFilter filter = new AutoRepeatFilter(changes::add);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHeldKeyGoesDownOnceAndUpOnce(boolean desktopRepeatsReleases) {
    filter.onPressed("select", 0);
    for (long time = 500; time < 2000; time += 40) {
      if (desktopRepeatsReleases) {
        filter.onReleased("select", time);
      }
      filter.onPressed("select", time);
      filter.flush();
    }
    assertThat(changes).containsExactly(DOWN);
    filter.onReleased("select", 2000);
    filter.flush();
    assertThat(changes).containsExactly(DOWN, UP);
  }

  @Test
  void twoQuickPressesStayTwoAndLosingTheFocusReleasesTheLast() {
    filter.onPressed("select", 0);
    filter.onReleased("select", 6);
    filter.onPressed("select", 6);
    filter.releaseAll();
    assertThat(changes).containsExactly(DOWN, UP, DOWN, UP);
  }
}
