package org.concavefusion.nodes.webui;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.impl.description.ViewDescription;

/**
 * What KNIME shows of a node before it runs. The help on each setting comes from the parameters.
 *
 * @param introduction in the XHTML of KNIME's node descriptions
 * @param views one at most
 * @param keywords further words that find the node
 */
public record NodeText(
    String name,
    NodeType type,
    String summary,
    String introduction,
    List<PortDescription> inputs,
    List<PortDescription> outputs,
    List<ViewDescription> views,
    List<String> keywords) {}
