<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="rules.column" type="xstring" value="Rule"/>
        <entry key="outcomes.column" type="xstring" isnull="true" value=""/>
        <entry key="disallowLongOutputForCompatibility" type="xboolean" value="false"/>
        <entry key="treat.outcomes.with.dollar.as.references" type="xboolean" value="true"/>
        <entry key="append.column" type="xstring" value="Segment"/>
        <entry key="replace.column" type="xstring" isnull="true" value=""/>
        <entry key="is.replaced.column" type="xboolean" value="false"/>
        <entry key="is.pmml.ruleset" type="xboolean" value="false"/>
        <entry key="rule.selection.method" type="xstring" value="FirstHit"/>
        <entry key="has.default.score" type="xboolean" value="false"/>
        <entry key="default.score" type="xstring" value=""/>
        <entry key="has.default.confidence" type="xboolean" value="false"/>
        <entry key="default.confidence" type="xdouble" value="1.0"/>
        <entry key="rule.confidence.column" type="xstring" isnull="true" value=""/>
        <entry key="has.default.weight" type="xboolean" value="false"/>
        <entry key="default.weight" type="xdouble" value="1.0"/>
        <entry key="rule.weight.column" type="xstring" isnull="true" value=""/>
        <entry key="compute.confidence" type="xboolean" value="false"/>
        <entry key="prediction.confidence.column" type="xstring" value="Confidence"/>
        <entry key="provide.statistics" type="xboolean" value="true"/>
        <entry key="validate.column" type="xstring" isnull="true" value=""/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="apply the rules"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.knime.base.node.rules.engine.twoports.RuleEngine2PortsNodeFactory"/>
    <entry key="node-name" type="xstring" value="Rule Engine (Dictionary)"/>
    <entry key="node-bundle-name" type="xstring" value="KNIME Java Snippet Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.jsnippets"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.7.0.v20260101"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Rule Engine (Dictionary)"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
