<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform has for editing text, and lays out the windows. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="Separator4.instance_hidden"/>
      <file name="org-netbeans-core-actions-SystemExit.shadow_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
      <file name="lodeline-before-exit.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="9900"/>
      </file>
      <file name="lodeline-exit.shadow">
        <attr name="originalFile" stringvalue="Actions/System/org-netbeans-core-actions-SystemExit.instance"/>
        <attr name="position" intvalue="10000"/>
      </file>
    </folder>
    <folder name="Edit">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="org-openide-actions-CopyAction.shadow_hidden"/>
      <file name="org-openide-actions-CutAction.shadow_hidden"/>
      <file name="org-openide-actions-DeleteAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-PasteAction.shadow_hidden"/>
      <file name="org-openide-actions-RedoAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
      <file name="org-openide-actions-UndoAction.shadow_hidden"/>
    </folder>
    <folder name="View">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
    </folder>
    <file name="GoTo_hidden"/>
    <folder name="Tools">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="ConfigureWindow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="Separator4.instance_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="lodeline-properties.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-GlobalPropertiesAction.instance"/>
        <attr name="position" intvalue="60"/>
      </file>
    </folder>
    <folder name="Help">
      <file name="Separator1.instance_hidden"/>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
      <file name="org-netbeans-modules-autoupdate-ui-actions-CheckForUpdatesAction.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="QuickSearch_hidden"/>
    <file name="UndoRedo_hidden"/>
    <file name="Standard.xml" url="toolbars.xml">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Survey">
      <attr name="position" intvalue="100"/>
      <file name="before-undo.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JToolBar$Separator"/>
        <attr name="position" intvalue="400"/>
      </file>
      <file name="before-windows.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JToolBar$Separator"/>
        <attr name="position" intvalue="1000"/>
      </file>
    </folder>
  </folder>
  <folder name="LookAndFeel">
    <file name="FlatLaf.properties" url="look.properties"/>
  </folder>
  <folder name="OptionsDialog">
    <file name="Advanced_hidden"/>
    <file name="Advanced.instance_hidden"/>
  </folder>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="explorer.wsmode" url="explorer.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="layers.wsmode" url="layers.wsmode"/>
      <file name="output.wsmode" url="output.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="properties.wsmode" url="properties.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <folder name="properties">
        <file name="properties.wstcref" url="properties.wstcref">
          <attr name="weight" intvalue="100"/>
        </file>
      </folder>
    </folder>
  </folder>

  <folder name="Services">
    <folder name="AutoupdateType">
      <file name="org-lodeline-local-site.instance">
        <attr name="displayName" stringvalue="Lodeline modules (local copy)"/>
        <attr name="url" methodvalue="org.lodeline.workbench.LocalSite.address"/>
        <attr name="enabled" boolvalue="true"/>
        <attr name="trusted" boolvalue="true"/>
        <attr name="instanceOf" stringvalue="org.netbeans.spi.autoupdate.UpdateProvider"/>
        <attr name="instanceCreate"
            methodvalue="org.netbeans.modules.autoupdate.updateprovider.AutoupdateCatalogFactory.createUpdateProvider"/>
      </file>
    </folder>
  </folder>
</filesystem>
