package org.knime.core.webui.node.view.table.selection;

import java.util.List;
import java.util.Set;
import org.knime.core.data.RowKey;

public interface SelectionTranslationService {
  Set<RowKey> toRowKeys(List<String> selection);

  List<String> fromRowKeys(Set<RowKey> keys);
}
