package io.github.lcm4j.examples;

import io.github.lcm4j.DisplaySettings;

/** A first text on a 16×2 character module with an I²C backpack. */
public final class HelloSt7066 {
  private HelloSt7066() {}

  public static void main(String[] args) {
    var settings = DisplaySettings.fromCommandLine("size=16x2 bus=pcf8574", args, "Says hello.");
    try (var lcd = settings.openCharacter()) {
      lcd.print("Hello, ST7066U\nGröße: 21.5 °C");
    }
  }
}
