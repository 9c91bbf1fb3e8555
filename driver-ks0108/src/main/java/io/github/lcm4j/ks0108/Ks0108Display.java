package io.github.lcm4j.ks0108;

import io.github.lcm4j.internal.display.PagedDisplay;

/** Implements {@link Ks0108} with the graphic display code that the drivers share. */
final class Ks0108Display extends PagedDisplay<Ks0108Commands> implements Ks0108 {
  Ks0108Display(Ks0108Controller controller) {
    super(controller, controller);
  }
}
