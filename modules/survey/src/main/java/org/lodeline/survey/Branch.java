package org.lodeline.survey;

/** The five branches of a survey, with ge0mlib's abbreviations. */
public enum Branch {
    SU("Setup"),
    ML("Map layers"),
    RS("Raw sensors"),
    PR("Survey lines"),
    GL("Results");

    private final String title;

    Branch(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
