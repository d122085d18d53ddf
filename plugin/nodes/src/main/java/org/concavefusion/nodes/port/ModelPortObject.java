package org.concavefusion.nodes.port;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.nodes.webui.PortPage;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/**
 * A learned model on its way between nodes. It is stored as the core's model file, the same that
 * the command line writes. Saved workflows hold this class's name.
 */
public final class ModelPortObject extends AbstractSimplePortObject {
  /** The type of the port. */
  public static final PortType TYPE =
      PortTypeRegistry.getInstance().getPortType(ModelPortObject.class);

  private static final String FILE = "model.json";

  /** Named in plugin.xml. */
  public static final class Serializer extends AbstractSimplePortObjectSerializer<ModelPortObject> {
    static {
      // A port's view has no extension point. KNIME loads this class as it lists the port types at
      // start-up, just before it asks for their views.
      PortPage.register(ModelPortObject.class, "Model", port -> ModelSummary.html(port.model()));
    }

    /** For KNIME. */
    public Serializer() {}
  }

  private Model model;

  /** For KNIME, which then calls {@link #load}. */
  public ModelPortObject() {}

  /** Wraps a model. */
  public ModelPortObject(Model model) {
    this.model = model;
  }

  /** The model. */
  public Model model() {
    return model;
  }

  @Override
  public ModelPortSpec getSpec() {
    return ModelPortSpec.of(model);
  }

  @Override
  public String getSummary() {
    return ModelSummary.line(model);
  }

  /** The summary again, for KNIME's classic interface, which would otherwise list the raw file. */
  @Override
  public JComponent[] getViews() {
    JTextArea text = new JTextArea(ModelSummary.text(model), 16, 72);
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    JScrollPane pane = new JScrollPane(text);
    pane.setName("Model");
    return new JComponent[] {pane};
  }

  @Override
  protected void save(ModelContentWO content, ExecutionMonitor monitor) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      ModelFile.write(model, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    content.addString(FILE, file.toString(StandardCharsets.UTF_8));
  }

  @Override
  protected void load(ModelContentRO content, PortObjectSpec spec, ExecutionMonitor monitor)
      throws InvalidSettingsException {
    byte[] file = content.getString(FILE).getBytes(StandardCharsets.UTF_8);
    try {
      model = ModelFile.read(new ByteArrayInputStream(file));
    } catch (IOException | InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }
}
