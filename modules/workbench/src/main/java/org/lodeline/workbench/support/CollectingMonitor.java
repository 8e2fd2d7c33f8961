package org.lodeline.workbench.support;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.Message;

/** Passes progress and details on, and keeps the other messages for its owner to report. */
public final class CollectingMonitor implements Monitor {
    private final Monitor monitor;
    private final List<Message> messages = new CopyOnWriteArrayList<>();

    public CollectingMonitor(Monitor monitor) {
        this.monitor = monitor;
    }

    public List<Message> messages() {
        return List.copyOf(messages);
    }

    @Override
    public void progress(String task, double share) {
        monitor.progress(task, share);
    }

    @Override
    public void report(Message message) {
        messages.add(message);
    }

    @Override
    public void reportDetail(Message note) {
        monitor.reportDetail(note);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCancelled();
    }
}
