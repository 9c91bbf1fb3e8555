package io.github.lcm4j.st7565;

import io.github.lcm4j.internal.display.PagedDisplay;

/** Implements {@link St7565} with the graphic display code that the drivers share. */
final class St7565Display extends PagedDisplay<St7565Commands> implements St7565 {
  St7565Display(St7565Controller controller) {
    super(controller, controller);
  }

  @Override
  public void setContrast(int contrast) {
    St7565Settings.checkContrast(contrast);
    set("contrast", commands -> commands.setContrast(contrast));
  }
}
