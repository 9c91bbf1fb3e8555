package io.github.lcm4j.st7066;

import io.github.lcm4j.text.Substitution;

/** A cell that shows another character than its own, as reported to the user. */
record CellSubstitution(int column, int row, String wanted, char shown) implements Substitution {
  @Override
  public String toString() {
    return "'" + wanted + "' shown as '" + shown + "' at column " + column + ", row " + row;
  }
}
