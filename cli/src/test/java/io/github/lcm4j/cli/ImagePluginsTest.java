package io.github.lcm4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcm4j.graphics.Canvas;
import io.github.lcm4j.graphics.ImageLoader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats that only the ImageIO plugins bundled with lcm can read. */
class ImagePluginsTest {
  private static Canvas load(ImageLoader loader, String text) {
    return loader.load(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF"})
  void aPluginsFormatLoadsWithinTheSameLimits(String byteOrderMark) {
    assertThat(load(ImageLoader.of(2, 1), byteOrderMark + "P2\r\n2 1\r\n255\r\n0 255\r\n"))
        .hasToString("#.\n");
    assertThatThrownBy(() -> load(ImageLoader.of(16, 16), byteOrderMark + "P2\n70000 1\n255\n0\n"))
        .hasMessageContaining("65535 pixels a side");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aBinaryPgmLoadsAtEitherDepth(int bytesPerSample) {
    Canvas picture = Canvas.ofArt(".##.\n#..#\n##..");
    int white = (1 << 8 * bytesPerSample) - 1;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(("P5\n4 3\n" + white + "\n").getBytes(UTF_8));
    for (int i = 0; i < 4 * 3; i++) {
      // A dark and a light grey, whose low bytes alone would give the opposite picture.
      byte[] sample =
          picture.get(i % 4, i / 4) ? new byte[] {0x10, -1} : new byte[] {(byte) 0xF0, 0};
      file.write(sample, 0, bytesPerSample);
    }
    assertThat(ImageLoader.of(4, 3).load(new ByteArrayInputStream(file.toByteArray())))
        .isEqualTo(picture);
  }
}
