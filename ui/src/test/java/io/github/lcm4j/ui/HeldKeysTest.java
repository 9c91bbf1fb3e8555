package io.github.lcm4j.ui;

import static io.github.lcm4j.ui.Key.DOWN;
import static io.github.lcm4j.ui.Key.RIGHT;
import static io.github.lcm4j.ui.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class HeldKeysTest {
  private static final int UP_PIN = 7;

  private final SimulatedGadget gadget = SimulatedGadget.withThreeButtons("size=16x2 bus=pcf8574");
  private final Keys keys = gadget.keys;

  @AfterEach
  void close() {
    gadget.close();
  }

  private List<Key> takeAll() throws InterruptedException {
    List<Key> taken = new ArrayList<>();
    for (Optional<Key> key = keys.next(Duration.ZERO);
        key.isPresent();
        key = keys.next(Duration.ZERO)) {
      taken.add(key.get());
    }
    return taken;
  }

  private boolean isLit() {
    return gadget.sim.glass().isLit();
  }

  @ParameterizedTest
  @CsvSource({"400, 1", "550, 2", "2000, 14", "86400000, 1024"})
  void aTestCanCountTheRepeatsOfAHold(int millis, int count) throws InterruptedException {
    gadget.sim.buttons().hold(UP_PIN, Duration.ofMillis(millis));
    assertThat(takeAll()).hasSize(count).containsOnly(UP);
  }

  @Test
  void isDownFollowsEachButtonAndTakesNoKey() throws InterruptedException {
    gadget.holdDown(UP).holdDown(DOWN);
    assertThat(Stream.of(Key.values()).filter(keys::isDown)).containsExactly(UP, DOWN);
    gadget.sim.buttons().setLevel(UP_PIN, true);
    assertThat(Stream.of(Key.values()).filter(keys::isDown)).containsExactly(DOWN);
    assertThat(takeAll()).containsExactly(UP, DOWN);
    keys.close();
    assertThat(keys.isDown(DOWN)).isFalse();
  }

  @Test
  void theLightGoesOffWhenIdleAndTheWholeFirstPressOnlyWakesIt() throws InterruptedException {
    keys.setBacklightTimeout(Duration.ofMinutes(10));
    gadget.advance(Duration.ofMinutes(9)).press(UP).advance(Duration.ofMinutes(9));
    assertThat(takeAll()).containsExactly(UP);
    assertThat(isLit()).isTrue();

    gadget.advance(Duration.ofMinutes(2));
    assertThat(takeAll()).isEmpty();
    awaitLight(false);
    gadget.holdDown(UP).advance(Duration.ofSeconds(2));
    assertThat(keys.isDown(UP)).isFalse();
    assertThat(takeAll()).isEmpty();
    awaitLight(true);

    gadget.sim.buttons().setLevel(UP_PIN, true);
    gadget.advance(Duration.ofMinutes(11)).longPress().press(DOWN);
    assertThat(takeAll()).containsExactly(DOWN);
  }

  @Test
  void anEncodersFirstClickOnlyWakesTheLight() throws InterruptedException {
    keys.encoder(20, 21).setBacklightTimeout(Duration.ofMinutes(10));
    gadget.advance(Duration.ofMinutes(11)).sim.buttons().turn(20, 21, 3);
    assertThat(takeAll()).containsExactly(RIGHT, RIGHT);
  }

  @Test
  void theLightFollowsEvenIfTheProgramNeverAsksForAKey() throws InterruptedException {
    keys.setBacklightTimeout(Duration.ofMillis(20));
    awaitLight(false);
    keys.setBacklightTimeout(Duration.ofMinutes(10));
    awaitLight(true);
    gadget
        .advance(Duration.ofMinutes(11))
        .sim
        .buttons()
        .hold(UP_PIN, Duration.ofMillis(1)); // Only noise.
    awaitLight(false);
    gadget.press(UP);
    awaitLight(true);
  }

  @Test
  void aWiringWithNoBacklightPinIsRefused() {
    try (SimulatedGadget bare = SimulatedGadget.withThreeButtons("size=16x2")) {
      assertThatThrownBy(() -> bare.keys.setBacklightTimeout(Duration.ofSeconds(1)))
          .hasMessageContaining("no backlight pin");
    }
  }

  /** The class's time limit fails the test if the light never changes. */
  private void awaitLight(boolean on) throws InterruptedException {
    while (isLit() != on) {
      Thread.sleep(1);
    }
  }
}
