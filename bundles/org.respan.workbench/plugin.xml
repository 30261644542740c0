<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.respan.workbench.internal.WorkbenchApplication"/>
    </application>
  </extension>

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.respan.workbench.internal.session.SessionServices">
      <service serviceClass="org.respan.workbench.Document"/>
      <service serviceClass="org.respan.workbench.internal.host.ViewHost"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.respan.workbench.perspective" name="Respan" class="org.respan.workbench.internal.DefaultPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.respan.workbench.views" name="Network"/>
    <category id="org.respan.workbench.studies" name="Studies"/>
    <view id="org.respan.workbench.tables" name="Tables" icon="icons/table.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.views.TablesView"/>
    <view id="org.respan.workbench.properties" name="Properties" icon="icons/properties.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.views.PropertiesView"/>
    <view id="org.respan.workbench.problems" name="Problems" icon="icons/problems.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.views.ProblemsView"/>
    <view id="org.respan.workbench.services" name="Services" icon="icons/find.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.traffic.ServicesView"/>
    <view id="org.respan.workbench.matrix" name="Traffic Matrix" icon="icons/table.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.traffic.MatrixView"/>
    <view id="org.respan.workbench.manual" name="Manual" icon="icons/info.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.help.ManualView"/>
    <view id="org.respan.workbench.welcome" name="Welcome" icon="icons/welcome.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.views.WelcomeView"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.respan.workbench.map" name="Map" icon="icons/map.png"
        category="org.respan.workbench.views" class="org.respan.workbench.internal.map.MapView"/>
    <view id="org.respan.workbench.whatIf" name="What If" icon="icons/what-if.png"
        category="org.respan.workbench.studies" class="org.respan.workbench.internal.whatif.WhatIfView"/>
    <view id="org.respan.workbench.result" name="Result" icon="icons/info.png"
        category="org.respan.workbench.studies" class="org.respan.workbench.internal.whatif.ResultView"/>
    <view id="org.respan.workbench.comparison" name="Comparison" icon="icons/compare.png"
        category="org.respan.workbench.studies" class="org.respan.workbench.internal.whatif.ComparisonView"/>
    <view id="org.respan.workbench.replay" name="Replay" icon="icons/replay.png"
        category="org.respan.workbench.studies" class="org.respan.workbench.internal.replay.ReplayView"/>
    <view id="org.respan.workbench.bearers" name="Bearers" icon="icons/bearers.png"
        category="org.respan.workbench.studies" class="org.respan.workbench.internal.whatif.BearersView"/>
    <view id="org.respan.workbench.slots" name="Slots" icon="icons/table.png"
        category="org.respan.workbench.studies" class="org.respan.workbench.internal.whatif.SlotsView"/>
    <view id="org.respan.workbench.study" name="Study" icon="icons/play.png" allowMultiple="true"
        class="org.respan.workbench.internal.study.StudyView"/>
    <!-- The same view under the ids of release 1. -->
    <view id="org.respan.workbench.sweep" name="Sweep" icon="icons/sweep.png"
        class="org.respan.workbench.internal.study.StudyView"/>
    <view id="org.respan.workbench.availability" name="Availability" icon="icons/availability.png"
        class="org.respan.workbench.internal.study.StudyView"/>
    <view id="org.respan.workbench.plan" name="Plan" icon="icons/plan.png"
        class="org.respan.workbench.internal.study.StudyView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.respan.workbench.perspective">
      <view id="org.respan.workbench.map" relationship="stack" relative="org.respan.workbench.centre"/>
      <view id="org.respan.workbench.whatIf" relationship="stack" relative="org.respan.workbench.side"/>
      <view id="org.respan.workbench.properties" relationship="stack" relative="org.respan.workbench.side"/>
      <view id="org.respan.workbench.services" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.matrix" relationship="stack" relative="org.respan.workbench.bottom"
          visible="false"/>
      <view id="org.respan.workbench.manual" relationship="stack" relative="org.respan.workbench.centre"
          visible="false"/>
      <view id="org.respan.workbench.result" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.comparison" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.replay" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.bearers" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.slots" relationship="stack" relative="org.respan.workbench.bottom"
          visible="false"/>
      <view id="org.respan.workbench.sweep" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.availability" relationship="stack" relative="org.respan.workbench.bottom"/>
      <view id="org.respan.workbench.plan" relationship="stack" relative="org.respan.workbench.bottom"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.respan.workbench.new" name="New Network"/>
    <command id="org.respan.workbench.open" name="Open">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.respan.workbench.openRecent" name="Open Recent">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.respan.workbench.openFolder" name="Open Folder of Tables"/>
    <command id="org.respan.workbench.readingOptions" name="Reading Options"/>
    <command id="org.respan.workbench.save" name="Save"/>
    <command id="org.respan.workbench.saveAs" name="Save As">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.respan.workbench.export" name="Export">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.respan.workbench.exportFolder" name="Export as Folder of Tables"/>
    <command id="org.respan.workbench.quit" name="Quit"/>
    <command id="org.respan.workbench.find" name="Find"/>
    <command id="org.respan.workbench.fill" name="Fill In Demands and Capacities"/>
    <command id="org.respan.workbench.resetLayout" name="Reset Layout"/>
    <command id="org.respan.workbench.plugins" name="Plug-ins">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.respan.workbench.getSirius" name="Get Sirius Diagrams"/>
    <command id="org.respan.workbench.newWindow" name="New Window"/>
    <command id="org.respan.workbench.compareSaved" name="Compare with Saved"/>
    <command id="org.respan.workbench.compareFile" name="Compare with File">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.respan.workbench.runStudy" name="Run the Study"/>
    <command id="org.respan.workbench.bearerOrder" name="Bearer Order"/>
    <command id="org.respan.workbench.manual" name="Manual"/>
    <command id="org.respan.workbench.preferences" name="Preferences"/>
    <command id="org.respan.workbench.about" name="About Respan"/>
  </extension>

  <!-- A scheme of our own leaves out the keys of the Eclipse IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.respan.workbench.keys" name="Respan"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+N" commandId="org.respan.workbench.new"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+M2+N" commandId="org.respan.workbench.newWindow"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+O" commandId="org.respan.workbench.open"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+S" commandId="org.respan.workbench.save"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+M2+S" commandId="org.respan.workbench.saveAs"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+E" commandId="org.respan.workbench.export"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+Q" commandId="org.respan.workbench.quit"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.respan.workbench.keys" sequence="F1" commandId="org.respan.workbench.manual"/>
    <key schemeId="org.respan.workbench.keys" sequence="F5" commandId="org.respan.workbench.runStudy"/>
    <key schemeId="org.respan.workbench.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+F" commandId="org.respan.workbench.find"/>
    <key schemeId="org.respan.workbench.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.respan.workbench.new" label="New" mnemonic="N" icon="icons/new.png"/>
        <command commandId="org.respan.workbench.newWindow" label="New Window" mnemonic="W"/>
        <command commandId="org.respan.workbench.open" label="Open…" mnemonic="O" icon="icons/open.png"/>
        <command commandId="org.respan.workbench.openFolder" label="Open Folder of Tables…" mnemonic="F"/>
        <command commandId="org.respan.workbench.readingOptions" label="Reading Options…" mnemonic="R"/>
        <separator name="save" visible="true"/>
        <command commandId="org.respan.workbench.save" label="Save" mnemonic="S" icon="icons/save.png"/>
        <command commandId="org.respan.workbench.saveAs" label="Save As…" mnemonic="A"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.respan.workbench.compareSaved" label="Compare with Saved" mnemonic="C" icon="icons/compare.png"/>
        <command commandId="org.respan.workbench.compareFile" label="Compare with File…" mnemonic="m"/>
        <separator name="export" visible="true"/>
        <command commandId="org.respan.workbench.export" label="Export…" mnemonic="E" icon="icons/export.png"/>
        <command commandId="org.respan.workbench.exportFolder" label="Export as Folder of Tables…" mnemonic="T"/>
        <separator name="additions"/>
        <separator name="recent" visible="true"/>
        <dynamic id="org.respan.workbench.recent" class="org.respan.workbench.internal.RecentMenu"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.respan.workbench.quit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.png"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.png"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C" icon="icons/copy.png"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P" icon="icons/paste.png"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/delete.png"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.respan.workbench.find" label="Find" mnemonic="n" icon="icons/find.png"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.respan.workbench.fill" label="Fill In Demands and Capacities…" mnemonic="F" icon="icons/fill.png"/>
        <command commandId="org.respan.workbench.bearerOrder" label="Bearer Order…" mnemonic="B" icon="icons/bearers.png"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.respan.workbench.preferences" label="Preferences…" mnemonic="e"/>
      </menu>
      <menu id="study" label="Studies" mnemonic="S">
        <dynamic id="org.respan.workbench.installedStudies" class="org.respan.workbench.internal.StudiesMenu"/>
        <separator name="views" visible="true"/>
        <dynamic id="org.respan.workbench.studies" class="org.respan.workbench.internal.ViewsMenu"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.respan.workbench.runStudy" label="Run the Study" mnemonic="R" icon="icons/play.png"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <dynamic id="org.respan.workbench.views" class="org.respan.workbench.internal.ViewsMenu"/>
        <separator name="additions" visible="true"/>
        <separator name="diagrams" visible="true"/>
        <command commandId="org.respan.workbench.getSirius" label="Sirius Diagrams…" icon="icons/diagram.png">
          <visibleWhen>
            <with variable="org.eclipse.core.runtime.Platform">
              <not>
                <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.respan.sirius.ui"/>
              </not>
            </with>
          </visibleWhen>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore the View" mnemonic="M"/>
        <command commandId="org.respan.workbench.resetLayout" label="Reset Layout" mnemonic="R"/>
      </menu>
      <separator name="additions"/>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.respan.workbench.manual" label="Manual for This View" mnemonic="M"/>
        <command commandId="org.respan.workbench.plugins" label="Plug-ins…" mnemonic="P"/>
        <command commandId="org.respan.workbench.about" label="About Respan" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.respan.workbench.toolbar">
        <command commandId="org.respan.workbench.new" icon="icons/new.png"/>
        <command commandId="org.respan.workbench.open" icon="icons/open.png"/>
        <command commandId="org.respan.workbench.save" icon="icons/save.png"/>
        <separator name="history" visible="true"/>
        <command id="org.respan.workbench.undo" commandId="org.eclipse.ui.edit.undo" icon="icons/undo.png"
            disabledIcon="icons/undo-disabled.png"/>
        <command id="org.respan.workbench.redo" commandId="org.eclipse.ui.edit.redo" icon="icons/redo.png"
            disabledIcon="icons/redo-disabled.png"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.respan.workbench.fill" icon="icons/fill.png"/>
        <control id="org.respan.workbench.offer" class="org.respan.workbench.internal.NetworkHint"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
