/** The cruises of marine archives, in the formats of the MGD77 family. */
package org.lodeline.mgd77;
