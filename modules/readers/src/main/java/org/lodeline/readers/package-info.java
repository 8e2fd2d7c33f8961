/** Readers of survey logs and tables, over one shared text layer. */
package org.lodeline.readers;
