package io.github.lcm4j.system.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcm4j.DisplaySettings;
import io.github.lcm4j.Panel;
import io.github.lcm4j.Setting;
import io.github.lcm4j.internal.plugin.Driver;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A program that lacks the driver which its settings need. */
class MissingDriversTest {
  /** Loads the library afresh, with no driver's service file. */
  private static URLClassLoader withoutDrivers() throws IOException {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
      @Override
      public Enumeration<URL> findResources(String name) throws IOException {
        return name.endsWith(Driver.class.getName())
            ? Collections.emptyEnumeration()
            : super.findResources(name);
      }
    };
  }

  private static void assertAdvice(ClassLoader loader, String line, String advice)
      throws ReflectiveOperationException {
    Method parse =
        loader.loadClass(DisplaySettings.class.getName()).getMethod("parse", String.class);
    assertThatThrownBy(() -> parse.invoke(null, line))
        .cause()
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(advice)
        .hasMessageNotContaining("Did you mean");
  }

  @Test
  void everyPanelAndEverySettingNamesItsDependency() throws Exception {
    assertThat(Panel.all()).isNotEmpty();
    try (URLClassLoader loader = withoutDrivers()) {
      for (Panel panel : Panel.all()) {
        String dependency = panel.getClass().getPackageName().replace("lcm4j.", "lcm4j:driver-");
        assertAdvice(loader, "panel=" + panel.id(), dependency);
        for (Setting setting : panel.settings()) {
          assertAdvice(loader, setting.name() + "=1", dependency);
        }
      }
    }
  }

  @Test
  void anUnknownPanelListsTheMissingDrivers() throws Exception {
    try (URLClassLoader loader = withoutDrivers()) {
      assertAdvice(loader, "panel=mine", "driver-ks0108, driver-st7066, driver-st7565");
      assertAdvice(loader, "size=128x64", "For a graphic module, use panel");
    }
  }
}
