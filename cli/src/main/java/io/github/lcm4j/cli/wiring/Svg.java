package io.github.lcm4j.cli.wiring;

import java.util.Locale;

/**
 * Writes a black and white drawing for an A4 page as SVG. Its font has a fixed width of 0.6 of its
 * size, so text can be laid out with no font library.
 */
final class Svg {
  static final int WIDTH = 840;
  static final int FONT_SIZE = 12;

  private final StringBuilder elements = new StringBuilder();

  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Writes a line of text, whose middle is at the height {@code y}. */
  void text(int x, int y, Anchor anchor, String text) {
    text(x, y, anchor, "", text);
  }

  void heading(int x, int y, Anchor anchor, String text) {
    text(x, y, anchor, " font-weight=\"bold\"", text);
  }

  /** Draws lines from a point. {@code moves} are SVG path commands, such as "h-20 v10". */
  void lines(int x, int y, String moves) {
    elements.append("<path d=\"M" + x + " " + y + " " + moves + "\"/>\n");
  }

  void box(int left, int top, int width, int height) {
    lines(left, top, "h" + width + " v" + height + " h" + -width + " z");
  }

  void circle(int x, int y, int radius, boolean isFilled) {
    String fill = isFilled ? " fill=\"black\"" : "";
    elements.append(
        "<circle cx=\"" + x + "\" cy=\"" + y + "\" r=\"" + radius + "\"" + fill + "/>\n");
  }

  /** A drawing that is taller than the page is scaled down to fit. */
  String finish(int height) {
    return String.format(
        Locale.ROOT,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="210mm" height="297mm" viewBox="0 0 %1$d %2$d">
        <style>
        text { font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace; font-size: %3$dpx; fill: black; stroke: none }
        </style>
        <rect width="%1$d" height="%2$d" fill="white"/>
        <g fill="none" stroke="black" stroke-width="1.2">
        %4$s</g>
        </svg>
        """,
        WIDTH,
        Math.max(height, WIDTH * 297 / 210),
        FONT_SIZE,
        elements);
  }

  private void text(int x, int y, Anchor anchor, String attributes, String text) {
    elements.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\"%s>%s</text>\n",
            x,
            y + FONT_SIZE / 3,
            anchor.name().toLowerCase(Locale.ROOT),
            attributes,
            text.replace("&", "&amp;").replace("<", "&lt;")));
  }
}
