package org.lodeline.workbench;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.ItemNodes;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewExtension;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.support.WindowIds;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.explorer.ExplorerManager;
import org.openide.modules.OnStart;
import org.openide.modules.OnStop;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** What the workbench does when it appears and when it closes. */
public final class Lifecycle {
    /** Held, because a lookup stops telling of a result that nobody holds. */
    private static final List<Lookup.Result<?>> CONTRIBUTIONS = List.of(
            Lookup.getDefault().lookupResult(ItemNodes.class),
            Lookup.getDefault().lookupResult(LayerProvider.class),
            Lookup.getDefault().lookupResult(ViewExtension.class));

    private Lifecycle() {}

    /** Gives the Properties window's rows the room that its description would take, unless the user has chosen. */
    @OnStart
    public static final class Starting implements Runnable {
        @Override
        public void run() {
            Preferences sheet = NbPreferences.forModule(ExplorerManager.class);
            sheet.putBoolean("showDescriptionArea", sheet.getBoolean("showDescriptionArea", false));
        }
    }

    /** Reopens the last survey, and starts following the modules and the survey's name. */
    @OnShowing
    public static final class Showing implements Runnable {
        private Optional<Path> shown = Optional.empty();
        private boolean started;

        @Override
        public void run() {
            Workspace workspace = Workspace.get();
            for (Lookup.Result<?> contributions : CONTRIBUTIONS) {
                contributions.allInstances();
                contributions.addLookupListener(event -> workspace.refresh());
            }
            workspace.addListener(event -> showTitle());
            workspace.addListener(event -> showStartOrMap());
            Logger.getLogger("").addHandler(new FaultNotice());
            unframeStatus(WindowManager.getDefault().getMainWindow());
            TextUndo.install();
            showTitle();
            workspace.reopen();
        }

        /** The platform etches a box around the status line, whatever the look. */
        private static void unframeStatus(Container parent) {
            for (Component child : parent.getComponents()) {
                if ("AutoHideStatusTextLabel".equals(child.getName()) && parent instanceof JComponent box) {
                    box.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
                } else if (child instanceof Container inner) {
                    unframeStatus(inner);
                }
            }
        }

        private void showStartOrMap() {
            Optional<Path> now = Workspace.get().current().map(OpenSurvey::path);
            TopComponent start = WindowManager.getDefault().findTopComponent(WindowIds.START);
            if (now.isEmpty() && (!started || shown.isPresent())) {
                Controls.show(WindowIds.START, true);
            } else if (!now.equals(shown) && start.isOpened()) {
                start.close();
                Controls.show(WindowIds.MAP, true);
            }
            shown = now;
            started = true;
        }

        private static void showTitle() {
            WindowManager.getDefault()
                    .getMainWindow()
                    .setTitle(Workspace.get()
                                    .current()
                                    .map(open -> open.path() + " - ")
                                    .orElse("") + "Lodeline");
        }
    }

    /** The platform's exception windows are turned off, so a fault that nothing catches is told in the status line. */
    private static final class FaultNotice extends Handler {
        @Override
        public void publish(LogRecord record) {
            if (record.getThrown() != null && record.getLevel().intValue() >= Level.SEVERE.intValue()) {
                Texts.status(Texts.FAULT);
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** Asks before closing drops edits that are waiting for another program. */
    @OnStop
    public static final class Closing implements Callable<Boolean> {
        @Override
        public Boolean call() {
            return !Workspace.get().isWaitingForLock()
                    || Texts.confirm(
                            "Close Lodeline",
                            "Your latest changes are not stored yet, because another program is writing to the survey."
                                    + " Close all the same, and lose them?");
        }
    }

    /** Cancels running work, so that it leaves no unfinished files. */
    @OnStop
    public static final class Stopping implements Runnable {
        @Override
        public void run() {
            Workspace.get().stop();
        }
    }
}
