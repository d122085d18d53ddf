<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="concave-fusion" name="Concave Fusion"
      description="Finds hidden subgroups in a regression." icon="icons/category.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/concave-fusion"
      factory-class="org.concavefusion.nodes.learner.LearnerNodeFactory"/>
    <node category-path="/community/concave-fusion"
      factory-class="org.concavefusion.nodes.predictor.PredictorNodeFactory"
      after="org.concavefusion.nodes.learner.LearnerNodeFactory"/>
    <node category-path="/community/concave-fusion"
      factory-class="org.concavefusion.nodes.pathviewer.PathViewerNodeFactory"
      after="org.concavefusion.nodes.predictor.PredictorNodeFactory"/>
    <node category-path="/community/concave-fusion"
      factory-class="org.concavefusion.nodes.grouptest.GroupTestNodeFactory"
      after="org.concavefusion.nodes.pathviewer.PathViewerNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Subgroup Model" color="#0072b2"
      objectClass="org.concavefusion.nodes.port.ModelPortObject"
      objectSerializer="org.concavefusion.nodes.port.ModelPortObject$Serializer"
      specClass="org.concavefusion.nodes.port.ModelPortSpec"
      specSerializer="org.concavefusion.nodes.port.ModelPortSpec$Serializer"/>
  </extension>
</plugin>
