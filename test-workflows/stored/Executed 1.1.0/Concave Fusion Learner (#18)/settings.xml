<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack">
        <config key="Variable_0">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="subgroup_count"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="1"/>
        </config>
        <config key="Variable_1">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="subgroup_verdict"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value="none"/>
        </config>
        <config key="Variable_2">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="response_kind"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value="measurement"/>
        </config>
        <config key="Variable_3">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="effect_varies_with"/>
            <entry key="class" type="xstring" value="STRINGARRAY"/>
            <config key="value">
                <entry key="array-size" type="xint" value="0"/>
            </config>
        </config>
        <config key="Variable_4">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="effect_varies_count"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
        <config key="Variable_5">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="subgroup_count"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="2"/>
        </config>
        <config key="Variable_6">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="subgroup_verdict"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value="clear"/>
        </config>
        <config key="Variable_7">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="response_kind"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value="measurement"/>
        </config>
        <config key="Variable_8">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="effect_varies_with"/>
            <entry key="class" type="xstring" value="STRINGARRAY"/>
            <config key="value">
                <entry key="array-size" type="xint" value="0"/>
            </config>
        </config>
        <config key="Variable_9">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="effect_varies_count"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
    </config>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="response" type="xstring" value="spend"/>
        <entry key="subject" type="xstring" isnull="true" value=""/>
        <entry key="subject_is_present" type="xboolean" value="false"/>
        <config key="covariates">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="1"/>
                    <entry key="0" type="xstring" value="income"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="false"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <config key="slopes">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="false"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <entry key="family" type="xstring" value="AUTO"/>
        <entry key="trials" type="xstring" isnull="true" value=""/>
        <entry key="trials_is_present" type="xboolean" value="false"/>
        <entry key="exposure" type="xstring" isnull="true" value=""/>
        <entry key="exposure_is_present" type="xboolean" value="false"/>
        <entry key="event" type="xstring" isnull="true" value=""/>
        <entry key="event_is_present" type="xboolean" value="false"/>
        <entry key="floor" type="xdouble" value="0.0"/>
        <entry key="floor_is_present" type="xboolean" value="false"/>
        <entry key="ceiling" type="xdouble" value="0.0"/>
        <entry key="ceiling_is_present" type="xboolean" value="false"/>
        <entry key="select" type="xboolean" value="false"/>
        <config key="membership">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="1"/>
                    <entry key="0" type="xstring" value="home"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="false"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <entry key="weights" type="xstring" value="weight"/>
        <entry key="weights_is_present" type="xboolean" value="true"/>
        <entry key="frequencies" type="xstring" isnull="true" value=""/>
        <entry key="frequencies_is_present" type="xboolean" value="false"/>
        <entry key="interceptDiffers" type="xboolean" value="true"/>
        <entry key="groupCount" type="xstring" value="AUTOMATIC"/>
        <entry key="groups" type="xint" value="2"/>
        <entry key="form" type="xstring" value="AUTO"/>
        <entry key="scale" type="xstring" value="AUTO"/>
        <config key="categories">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="false"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <entry key="keepCodes" type="xboolean" value="false"/>
        <entry key="dateOrder" type="xstring" value="AUTO"/>
        <entry key="fullCoefficients" type="xboolean" value="true"/>
        <entry key="exportVariables" type="xboolean" value="true"/>
        <entry key="method" type="xstring" value="REFINED"/>
        <entry key="maxGroups" type="xint" value="12"/>
        <entry key="errors" type="xstring" value="AUTO"/>
        <entry key="bicConstant" type="xdouble" value="10.0"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="seed" type="xlong" value="1"/>
        <entry key="penalty" type="xstring" value="MCP"/>
        <entry key="gamma" type="xdouble" value="3.0"/>
        <entry key="tau" type="xdouble" value="0.0"/>
        <entry key="tau_is_present" type="xboolean" value="false"/>
        <entry key="phi" type="xdouble" value="0.0"/>
        <entry key="lambdas" type="xstring" value="PATH"/>
        <entry key="lambda" type="xdouble" value="1.0"/>
        <entry key="steps" type="xint" value="30"/>
        <entry key="solver" type="xstring" value="AUTO"/>
        <entry key="bins" type="xint" value="0"/>
        <entry key="bins_is_present" type="xboolean" value="false"/>
        <entry key="theta" type="xdouble" value="1.0"/>
        <entry key="tolerance" type="xdouble" value="1.0E-4"/>
        <entry key="maxIterations" type="xint" value="20000"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value=""/>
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
    <entry key="state" type="xstring" value="EXECUTED"/>
    <entry key="factory" type="xstring" value="org.concavefusion.nodes.learner.LearnerNodeFactory"/>
    <entry key="node-name" type="xstring" value="Concave Fusion Learner"/>
    <entry key="node-bundle-name" type="xstring" value="Concave Fusion nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.concavefusion.nodes"/>
    <entry key="node-bundle-vendor" type="xstring" value="Concave Fusion"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Table"/>
        <config key="Model"/>
        <config key="Table with subgroups"/>
        <config key="Coefficients"/>
        <config key="Candidates"/>
        <config key="Parts of the model"/>
        <config key="Subjects"/>
        <config key="Rules">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
    </config>
    <entry key="name" type="xstring" value="Concave Fusion Learner"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.concavefusion.nodes.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.concavefusion.nodes.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="2 subgroups in 'spend', learned from 120 rows"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 120, Cols: 9"/>
            <entry key="port_dir_location" type="xstring" value="port_2"/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 3, Cols: 13"/>
            <entry key="port_dir_location" type="xstring" value="port_3"/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 2, Cols: 14"/>
            <entry key="port_dir_location" type="xstring" value="port_4"/>
        </config>
    </config>
    <config key="internalObjects">
        <entry key="location" type="xstring" value="internalTables"/>
        <config key="content">
            <config key="object_0">
                <entry key="index" type="xint" value="0"/>
                <entry key="type" type="xstring" value="table"/>
                <entry key="table_dir_location" type="xstring" value="object_0"/>
            </config>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="1eaac33c-709f-4c6d-a68c-79f788a642e8"/>
    </config>
</config>
