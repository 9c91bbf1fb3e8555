package io.github.lcm4j.system.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.Panel;
import io.github.lcm4j.simulator.ModuleModel;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartNumbersTest {
  @ParameterizedTest
  @CsvSource({
    "PG12864LRS-KCN-H-Q, pg12864lrs",
    "PG12864LRU-KCN-H-Q, pg12864lru",
    "NPC2002WRP-BWA-I, npc2002wrp",
    "PC1602ARS-JWA-A-Q, pc1602ars",
    "HTG12864-20-31W-28K06, htg12864-20"
  })
  void onlyTheExactNumberNamesThePanel(String number, String id) {
    for (String name : List.of(number, number.toLowerCase(Locale.ROOT))) {
      assertThat(Panel.named(name).id()).isEqualTo(id);
      assertThat(DisplaySettings.parse("panel=" + name).panel().id()).isEqualTo(id);
      assertThat(ModuleModel.named(name))
          .usingRecursiveComparison()
          .isEqualTo(ModuleModel.named(id));
    }
    for (String other : List.of(number + "2", number.replaceFirst(".$", "X"), id + "-A")) {
      assertThatThrownBy(() -> Panel.named(other))
          .hasMessageContaining("The preset %s is for the %s. Another suffix", id, number);
      assertThatThrownBy(() -> ModuleModel.named(other)).hasMessageContaining("has no module");
    }
  }
}
