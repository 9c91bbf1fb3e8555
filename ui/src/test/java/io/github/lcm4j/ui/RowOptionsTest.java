package io.github.lcm4j.ui;

import static io.github.lcm4j.ui.Key.DOWN;
import static io.github.lcm4j.ui.Key.SELECT;
import static io.github.lcm4j.ui.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The methods of a page that change the row before them. */
class RowOptionsTest {
  private final SimulatedGadget gadget = SimulatedGadget.withFiveButtons("size=16x4");
  private final List<Object> calls = new ArrayList<>();
  private boolean isPrinting;

  private final MenuPage printer =
      MenuPage.of("Printer")
          .action("Pause", () -> calls.add("pause"))
          .shownIf(() -> isPrinting)
          .integer("Speed", 0, 9, 1, "", () -> 4, calls::add)
          .shownIf(() -> isPrinting)
          .confirm("Abort", "Sure?", () -> calls.add("abort"))
          .shownIf(() -> isPrinting)
          .action("Home", () -> calls.add("home"))
          .action("Off", () -> calls.add("off"));

  @AfterEach
  void close() {
    gadget.close();
  }

  @Test
  void theSelectionStaysOnItsRowAsOthersComeAndGo() {
    gadget.show(printer).assertGlass(">Home\n Off");
    isPrinting = true;
    gadget.redraw().assertGlass("↑Speed         4\n Abort\n>Home\n Off");
    gadget.press(DOWN);
    isPrinting = false;
    gadget.press(SELECT).assertGlass(" Home\n>Off");
    assertThat(calls).containsExactly("off");
  }

  @Test
  void aRowThatHasJustGoneIsNotReplacedByItsNeighbour() {
    isPrinting = true;
    gadget.show(printer);
    isPrinting = false;
    gadget.press(SELECT).assertGlass(">Home\n Off");
    assertThat(calls).isEmpty();
  }

  @Test
  void aRowThatGoesTakesItsEditAndItsQuestionWithIt() {
    isPrinting = true;
    gadget.show(printer).press(DOWN).press(SELECT).press(UP);
    isPrinting = false;
    gadget.redraw().assertGlass(">Home\n Off");
    isPrinting = true;
    gadget.redraw().press(UP).press(SELECT).press(DOWN);
    isPrinting = false;
    gadget.press(SELECT).assertGlass(">Home\n Off");
    assertThat(calls).containsExactly(5, 4);
  }

  @Test
  void aPageWithNoRowShownCanBeLeftAndAConditionThatThrowsHidesItsRow() {
    MenuPage page =
        MenuPage.of("")
            .action("Broken", () -> {})
            .shownIf(() -> calls.get(0) == null)
            .action("Pause", () -> {})
            .shownIf(() -> isPrinting);
    try (LogCapture log = new LogCapture()) {
      gadget.show(page).assertGlass(">Exit          ←");
      isPrinting = true;
      gadget.redraw().assertGlass(">Pause");
      assertThat(log.text()).containsOnlyOnce("row 'Broken'");
    }
  }

  @Test
  void aRowThatIsAppliedOnConfirmCallsItsSetterOnceAndOnlyThen() {
    gadget.show(
        MenuPage.of("")
            .integer("Z", 0, 200, 10, "mm", () -> 50, calls::add)
            .appliedOnConfirm()
            .choice("Mode", List.of("A", "B", "C"), () -> "A", calls::add)
            .appliedOnConfirm()
            .time("At", () -> LocalTime.NOON, calls::add)
            .appliedOnConfirm());
    gadget.view.setOnConfirm(() -> calls.add("saved"));
    gadget.press(SELECT).press(UP, 3);
    assertThat(gadget.sim.glass().text()).startsWith(">Z        [80mm]");
    gadget.back();
    assertThat(calls).isEmpty();
    gadget.press(SELECT).press(UP, 3).press(SELECT);
    gadget.press(DOWN).press(SELECT).press(UP, 2).press(SELECT);
    gadget.press(DOWN).press(SELECT).press(UP).press(SELECT).press(UP).press(SELECT);
    assertThat(calls).containsExactly(80, "saved", "C", "saved", LocalTime.of(13, 1), "saved");
  }

  @Test
  void aNumberHasTheProgramsFormatInItsEditToo() {
    MenuPage page =
        MenuPage.of("")
            .number("Fan", 0, 100, 5, "%", () -> 0, calls::add)
            .appliedOnConfirm()
            .formattedBy(speed -> speed == 0 ? "Off" : 10 / (10 - Math.round(speed)) + "x");
    gadget.show(page).assertGlass(">Fan         Off");
    gadget.press(SELECT).assertGlass(">Fan       [Off]");
    gadget.press(UP).assertGlass(">Fan        [2x]");
    try (LogCapture log = new LogCapture()) {
      gadget.press(UP).assertGlass(">Fan         [?]");
      assertThat(log.text()).contains("by zero");
    }
    assertThat(calls).isEmpty();
  }

  @Test
  void aMethodThatDoesNotSuitItsRowSaysSo() {
    MenuPage toggle = MenuPage.of("Lamp").toggle("Light", () -> true, on -> {});
    assertThatThrownBy(toggle::appliedOnConfirm).hasMessageContaining("'Light' is not one");
    assertThatThrownBy(() -> toggle.formattedBy(n -> "")).hasMessageContaining("'Light' is not");
    assertThatThrownBy(() -> MenuPage.of("Lamp").shownIf(() -> true))
        .hasMessageContaining("'Lamp' has none");
  }

  @Test
  void cancellingAnEditThatChangedNothingKeepsTheProgramsNewerValue() {
    gadget.show(
        MenuPage.of("")
            .integer("N", 0, 9, 1, "", () -> 4, calls::add)
            .choice("Mode", List.of("A", "B"), () -> "A", calls::add)
            .time("At", () -> LocalTime.NOON, calls::add));
    for (int row = 0; row < 3; row++) {
      gadget.press(SELECT).back().press(DOWN);
    }
    gadget.show(MenuPage.of("").integer("At its limit", 0, 9, 1, "", () -> 9, calls::add));
    gadget.press(SELECT).press(Key.UP).back();
    assertThat(calls).isEmpty();
  }

  /** Quadratic work would not end within the tests' time limit. */
  @Test
  void aPageOfVeryManyRowsIsBuiltAndLeavesItsEarlierFormsAsTheyWere() {
    MenuPage page = MenuPage.of("");
    for (int i = 0; i < 100_000; i++) {
      page = page.toggle("", () -> true, on -> {}).savedAs("row" + i);
    }
    MenuPage longer = page.toggle("", () -> true, on -> {});
    longer.savedAs("new");
    longer.savedAs("new").savedAs("NEW");
    assertThatThrownBy(() -> longer.savedAs("ROW77")).hasMessageContaining("Two rows");
  }
}
