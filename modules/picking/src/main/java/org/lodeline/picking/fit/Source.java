package org.lodeline.picking.fit;

/** Anything that has a field. */
interface Source {
    /** mu0 / 4 pi, in nT m / A. */
    double FIELD_PER_MOMENT = 100;

    void addTo(Probe probe);
}
