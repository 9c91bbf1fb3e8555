package io.github.lcm4j.ui.internal.value;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The menu's own words, and the way that it writes numbers, in one language. */
public final class MenuWords {
  private static final String BUNDLE = "io.github.lcm4j.ui.words";
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The resource bundles to search, in order. The last one has every word. */
  private final List<ResourceBundle> bundles;

  private final String decimalSeparator;

  /** {@code overrides} may replace any word of the locale's. */
  public MenuWords(Locale locale, @Nullable ResourceBundle overrides) {
    bundles = Stream.concat(Stream.ofNullable(overrides), Stream.of(bundleOf(locale))).toList();
    char usual = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    decimalSeparator = find("decimalSeparator").orElse(String.valueOf(usual));
  }

  public String get(String key) {
    return find(key).orElseThrow();
  }

  /** Returns a number that is written with a point, with this language's separator in its place. */
  String localise(String number) {
    return number.replace(".", decimalSeparator);
  }

  /** The text that is shown for a program's value. */
  public String format(@Nullable Object value) {
    return value instanceof Number ? localise(value.toString()) : String.valueOf(value);
  }

  private Optional<String> find(String key) {
    for (ResourceBundle bundle : bundles) {
      // In a file that was saved with a byte order mark, the first key starts with that mark.
      for (String spelling : List.of(BYTE_ORDER_MARK + key, key)) {
        if (bundle.containsKey(spelling)) {
          return Optional.of(bundle.getString(spelling).strip());
        }
      }
    }
    return Optional.empty();
  }

  /** For a language with no bundle, Java falls back on the machine's. We want English then. */
  private static ResourceBundle bundleOf(Locale locale) {
    ResourceBundle bundle = ResourceBundle.getBundle(BUNDLE, locale);
    String found = bundle.getLocale().getLanguage();
    boolean isFallback =
        !found.equals(locale.getLanguage()) && found.equals(Locale.getDefault().getLanguage());
    return isFallback ? ResourceBundle.getBundle(BUNDLE, Locale.ROOT) : bundle;
  }
}
