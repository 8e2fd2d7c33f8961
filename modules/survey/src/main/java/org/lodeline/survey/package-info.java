/**
 * The SU/ML/RS/PR/GL model and the file that holds it.
 *
 * <p>Open a {@link org.lodeline.survey.SurveyFile}, read its immutable {@link org.lodeline.survey.Survey}, and change
 * it through one {@link org.lodeline.survey.SurveyEdit} at a time. A module stores a new sort of item by defining an
 * {@link org.lodeline.survey.ItemType}.
 */
package org.lodeline.survey;
