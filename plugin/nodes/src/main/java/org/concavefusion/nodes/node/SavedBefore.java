package org.concavefusion.nodes.node;

import java.util.Optional;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/**
 * What a setting is in a node that was saved before the setting existed. A field's initial value is
 * the default of a new node alone; each field added after the first release also names, with
 * {@code @Migration}, the value under which a saved node goes on as it did. KNIME applies it to the
 * node and to its dialog alike. A setting of another type has a {@link DefaultProvider} of its own.
 */
public final class SavedBefore {
  private SavedBefore() {}

  /** For a switch. */
  public static final class Off implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
      return false;
    }
  }

  /** For a list of columns. */
  public static final class NoColumns implements DefaultProvider<ColumnFilter> {
    @Override
    public ColumnFilter getDefault() {
      return new ColumnFilter();
    }
  }

  /** For a text. */
  public static final class Empty implements DefaultProvider<String> {
    @Override
    public String getDefault() {
      return "";
    }
  }

  /** For a number that may be given. */
  public static final class NoNumber implements DefaultProvider<Optional<Double>> {
    @Override
    public Optional<Double> getDefault() {
      return Optional.empty();
    }
  }

  /** For a column that may be chosen. */
  public static final class NoColumn implements DefaultProvider<Optional<String>> {
    @Override
    public Optional<String> getDefault() {
      return Optional.empty();
    }
  }
}
