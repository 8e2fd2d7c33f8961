package org.lodeline.workbench;

import java.util.List;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.workbench.api.ItemNodes;
import org.openide.modules.OnStop;
import org.openide.util.Lookup;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** What the workbench does when it appears and when it closes. */
public final class Lifecycle {
    /** Held, because a lookup stops telling of a result that nobody holds. */
    private static final List<Lookup.Result<?>> CONTRIBUTIONS = List.of(
            Lookup.getDefault().lookupResult(ItemNodes.class),
            Lookup.getDefault().lookupResult(LayerProvider.class));

    private Lifecycle() {}

    /** Reopens the last survey, and starts following the modules and the survey's name. */
    @OnShowing
    public static final class Showing implements Runnable {
        @Override
        public void run() {
            Workspace workspace = Workspace.get();
            for (Lookup.Result<?> contributions : CONTRIBUTIONS) {
                contributions.allInstances();
                contributions.addLookupListener(event -> workspace.refresh());
            }
            workspace.addListener(event -> showTitle());
            showTitle();
            workspace.reopen();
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

    /** Cancels running work, so that it leaves no unfinished files. */
    @OnStop
    public static final class Stopping implements Runnable {
        @Override
        public void run() {
            Workspace.get().stop();
        }
    }
}
