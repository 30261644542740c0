<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respan.sirius.open" name="Open Diagram"
        defaultHandler="org.respan.sirius.ui.internal.OpenHandler">
      <commandParameter id="kind" name="network, bearers or allocation" optional="false"/>
    </command>
    <command id="org.respan.sirius.export" name="Export Diagram">
      <commandParameter id="path" name="Path"/>
    </command>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <!-- Naming the selection ranks a handler above those that Sirius's editors bring. -->
    <definition id="org.respan.sirius.inEditor">
      <and>
        <with variable="activePart">
          <instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
        </with>
        <with variable="selection">
          <count value="*"/>
        </with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.respan.sirius.export" class="org.respan.sirius.ui.internal.ExportHandler">
      <enabledWhen>
        <with variable="activeEditor">
          <instanceof value="org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart"/>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.respan.sirius.ui.internal.SelectAllHandler">
      <activeWhen>
        <and>
          <reference definitionId="org.respan.sirius.inEditor"/>
          <with variable="activePart">
            <instanceof value="org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart"/>
          </with>
        </and>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.respan.sirius.ui.internal.UndoHandler">
      <activeWhen>
        <reference definitionId="org.respan.sirius.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.respan.sirius.ui.internal.UndoHandler">
      <activeWhen>
        <reference definitionId="org.respan.sirius.inEditor"/>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:view?after=diagrams">
      <command commandId="org.respan.sirius.open" label="Network Diagram" mnemonic="N"
          icon="platform:/plugin/org.respan.workbench/icons/diagram.png">
        <parameter name="kind" value="network"/>
      </command>
      <command commandId="org.respan.sirius.open" label="Bearer Allocation Diagram" mnemonic="B">
        <parameter name="kind" value="bearers"/>
      </command>
      <command commandId="org.respan.sirius.open" label="Allocation Table" mnemonic="A">
        <parameter name="kind" value="allocation"/>
      </command>
      <command commandId="org.respan.sirius.export" label="Export Diagram…" mnemonic="x"/>
    </menuContribution>
  </extension>

  <!-- Sirius brings the IDE's text editors along, whose menu entries and buttons mean nothing here. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.respan.sirius.ide" name="Eclipse IDE"/>
    <activityPatternBinding activityId="org.respan.sirius.ide"
        pattern="org\.eclipse\.ui\.(editors|ide|workbench\.texteditor)/.*"/>
  </extension>

  <extension id="leftoverTabs" point="org.eclipse.e4.workbench.model">
    <processor beforefragment="true" apply="always" class="org.respan.sirius.ui.internal.LeftoverTabs"/>
  </extension>

  <extension point="org.eclipse.sirius.diagram.ui.layoutProvider">
    <layoutProvider priority="high" providerClass="org.respan.sirius.ui.internal.Arranger"/>
  </extension>

  <extension point="org.eclipse.gmf.runtime.diagram.ui.editpolicyProviders">
    <editpolicyProvider class="org.respan.sirius.ui.internal.ColouredRows">
      <Priority name="Lowest"/>
    </editpolicyProvider>
  </extension>
</plugin>
