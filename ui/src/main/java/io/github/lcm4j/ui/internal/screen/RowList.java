package io.github.lcm4j.ui.internal.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a page. It is immutable, and shares the earlier rows and names with the list that it
 * was made from, so that adding a row copies neither.
 */
public final class RowList {
  public static final RowList EMPTY = new RowList(null, null, null);

  /** A set of names in which case does not count, as a tree that branches by the bits of a hash. */
  private record Names(String name, @Nullable Names zero, @Nullable Names one) {
    static Names add(@Nullable Names tree, String name, int hash) {
      if (tree == null) {
        return new Names(name, null, null);
      } else if (tree.name.equalsIgnoreCase(name)) {
        throw new IllegalArgumentException(
            "Two rows are saved as '" + name + "'. Give each a name of its own.");
      }
      return (hash & 1) == 0
          ? new Names(tree.name, add(tree.zero, name, hash >>> 1), tree.one)
          : new Names(tree.name, tree.zero, add(tree.one, name, hash >>> 1));
    }
  }

  private final @Nullable RowList earlier;
  private final @Nullable Row last;
  private final @Nullable Names savedNames;

  private RowList(@Nullable RowList earlier, @Nullable Row last, @Nullable Names savedNames) {
    this.earlier = earlier;
    this.last = last;
    this.savedNames = savedNames;
  }

  /** Refuses a row that is saved under a name which is in use. */
  public RowList with(Row row) {
    Names names = savedNames;
    for (String name : row.savedNames()) {
      int hash =
          name.codePoints()
              .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
              .reduce(0, (sum, c) -> 31 * sum + c);
      names = Names.add(names, name, hash);
    }
    return new RowList(this, row, names);
  }

  /** Returns nothing if there is no row. */
  public Optional<RowList> withLastChanged(UnaryOperator<Row> change) {
    return earlier == null || last == null
        ? Optional.empty()
        : Optional.of(earlier.with(change.apply(last)));
  }

  public List<Row> toList() {
    Deque<Row> rows = new ArrayDeque<>();
    for (RowList list = this; list != null && list.last != null; list = list.earlier) {
      rows.addFirst(list.last);
    }
    return List.copyOf(rows);
  }
}
