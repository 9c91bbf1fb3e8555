package io.github.lcm4j.simulator.internal.view;

import io.github.lcm4j.simulator.internal.glass.ColorScheme;
import java.awt.Color;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.Timer;

/** The window's keyboard, and its row of buttons to click. It runs on Swing's event thread. */
final class WindowInput {
  private static final Map<Integer, String> KEYS =
      Map.ofEntries(
          Map.entry(KeyEvent.VK_UP, "up"),
          Map.entry(KeyEvent.VK_DOWN, "down"),
          Map.entry(KeyEvent.VK_LEFT, "left"),
          Map.entry(KeyEvent.VK_RIGHT, "right"),
          Map.entry(KeyEvent.VK_ENTER, "select"),
          Map.entry(KeyEvent.VK_SPACE, "select"),
          Map.entry(KeyEvent.VK_ESCAPE, "back"),
          Map.entry(KeyEvent.VK_BACK_SPACE, "back"),
          Map.entry(KeyEvent.VK_S, "save"));

  private static final int RELEASE_DELAY_MILLIS = 25;

  final JPanel buttonRow = new JPanel();
  private final Consumer<KeyChange> target;

  WindowInput(JFrame frame, Consumer<KeyChange> target) {
    this.target = target;
    buttonRow.setBackground(new Color(ColorScheme.BEZEL));
    AutoRepeatFilter filter = new AutoRepeatFilter(target);
    Timer releaseTimer = new Timer(RELEASE_DELAY_MILLIS, event -> filter.flush());
    releaseTimer.setRepeats(false);
    frame.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            nameOf(event).ifPresent(key -> filter.onPressed(key, event.getWhen()));
          }

          @Override
          public void keyReleased(KeyEvent event) {
            nameOf(event).ifPresent(key -> filter.onReleased(key, event.getWhen()));
            releaseTimer.restart();
          }
        });
    frame.addWindowFocusListener(
        new WindowAdapter() {
          @Override
          public void windowLostFocus(WindowEvent event) {
            filter.releaseAll();
          }
        });
  }

  /** Takes the label of each button, by the name of its key. */
  void showButtons(Map<String, String> labels) {
    buttonRow.removeAll();
    labels.forEach((key, label) -> buttonRow.add(newButton(key, label)));
  }

  private JButton newButton(String key, String label) {
    JButton button = new JButton(label);
    button.setFocusable(false); // The keyboard stays with the window.
    button.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            target.accept(new KeyChange(key, true));
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            target.accept(new KeyChange(key, false));
          }
        });
    return button;
  }

  private static Optional<String> nameOf(KeyEvent event) {
    return Optional.ofNullable(KEYS.get(event.getKeyCode()));
  }
}
