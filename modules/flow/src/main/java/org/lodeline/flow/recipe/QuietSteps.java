package org.lodeline.flow.recipe;

import org.lodeline.flow.Monitor;
import org.lodeline.survey.Message;

/** The monitor of steps that are only repeated. Their warnings count, and their notes are detail. */
record QuietSteps(Monitor target) implements Monitor {
    @Override
    public void progress(String task, double share) {
        target.progress(task, share);
    }

    @Override
    public void report(Message message) {
        if (message.warning()) {
            target.report(message);
        } else {
            target.reportDetail(message);
        }
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }
}
