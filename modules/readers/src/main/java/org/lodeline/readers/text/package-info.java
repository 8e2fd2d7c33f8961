/** The text layer that every reader uses: lines, numbers, dates, options, and the account of damage. */
package org.lodeline.readers.text;
