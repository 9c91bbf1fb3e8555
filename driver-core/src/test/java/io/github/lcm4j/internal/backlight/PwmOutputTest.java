package io.github.lcm4j.internal.backlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.exception.IOException;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmBase;
import com.pi4j.io.pwm.PwmConfig;
import com.pi4j.io.pwm.PwmProviderBase;
import io.github.lcm4j.NanoClock;
import java.nio.file.AccessDeniedException;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unchecked")
class PwmOutputTest {
  private long now;
  private long accessGrantedAt;
  private float duty = -1;

  private final NanoClock clock =
      new NanoClock() {
        @Override
        public long nanoTime() {
          return now;
        }

        @Override
        public void waitUntil(long deadline) {
          now = deadline;
        }
      };

  private final Context context =
      Pi4J.newContextBuilder()
          .noAutoDetect()
          .add(
              new PwmProviderBase("fake") {
                @Override
                public Pwm create(PwmConfig config) {
                  Pwm pwm =
                      new PwmBase(this, config) {
                        @Override
                        public Pwm on() {
                          if (now < accessGrantedAt) {
                            throw new IOException(new AccessDeniedException("pwm1/period"));
                          }
                          duty = getDutyCycle();
                          return this;
                        }

                        @Override
                        public Pwm off() {
                          return this;
                        }
                      };
                  context().registry().add(pwm);
                  return pwm;
                }
              })
          .build();

  private final PwmOutput output = new PwmOutput(context, clock, 1);

  @Test
  void waitsForASlowUdev() {
    accessGrantedAt = 2_000_000_000L;
    output.setDuty(30);
    assertThat(duty).isEqualTo(30);
  }

  @Test
  void aLastingPermissionFaultIsNotBlamedOnTheOverlayAndLeavesNothingOpen() {
    accessGrantedAt = Long.MAX_VALUE;
    assertThatThrownBy(() -> output.setDuty(30))
        .hasMessageContainingAll("No permission", "usermod")
        .hasMessageNotContaining("dtoverlay");
    assertThat(now).isEqualTo(3_100_000_000L);
    output.close();
    assertThat(context.registry().all()).isEmpty();
  }
}
