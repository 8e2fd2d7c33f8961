package org.lodeline.workbench;

import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Shows users' text as text. */
public final class Texts {
    private Texts() {}

    /** Returns text that Swing will not take for HTML, which could load pictures from anywhere. */
    public static String inert(String text) {
        return text.regionMatches(true, 0, "<html", 0, 5) ? " " + text : text;
    }

    /** Returns a read-only paragraph that wraps at a width in pixels, and looks like a label. */
    public static JTextArea paragraph(String text, int width) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setBorder(null);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(UIManager.getFont("Label.font"));
        area.setSize(width, Short.MAX_VALUE);
        return area;
    }

    /** Tells the user of a failure, in a sentence. */
    public static void showError(String message) {
        JTextArea text = paragraph(message, 520);
        text.setName("error");
        NotifyDescriptor notice = new NotifyDescriptor.Message(text, NotifyDescriptor.ERROR_MESSAGE);
        notice.setTitle("Nothing Was Changed");
        DialogDisplayer.getDefault().notifyLater(notice);
    }
}
