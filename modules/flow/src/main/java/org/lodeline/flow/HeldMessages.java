package org.lodeline.flow;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lodeline.survey.Message;

/** A monitor that holds messages back until a run of several commands has succeeded. */
public final class HeldMessages implements Monitor {
    private final Monitor target;
    private final Queue<Runnable> held = new ConcurrentLinkedQueue<>();

    /** Passes progress and cancelling straight to the target. */
    public HeldMessages(Monitor target) {
        this.target = target;
    }

    @Override
    public void progress(String task, double share) {
        target.progress(task, share);
    }

    @Override
    public void report(Message message) {
        held.add(() -> target.report(message));
    }

    @Override
    public void reportDetail(Message note) {
        held.add(() -> target.reportDetail(note));
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }

    /** Passes on what was held. */
    public void release() {
        held.forEach(Runnable::run);
        held.clear();
    }
}
