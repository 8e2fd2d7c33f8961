package org.lodeline.mgd77.files;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.lodeline.readers.text.BadRecord;

/** Turns a record's date and time of day into UTC. */
final class RecordClock {
    private static final double SECONDS_PER_DAY = 86_400;

    private int lastDate = -1;
    private double lastDayStart;

    /**
     * Returns seconds since 1970, or NaN if a part is missing.
     *
     * @param zoneHours what is added to give UTC; NaN is taken as 0
     * @throws BadRecord if there is no such time
     */
    double utc(double year, double month, double day, double hour, double minutes, double zoneHours) {
        if (Double.isNaN(year + month + day + hour + minutes)) {
            return Double.NaN;
        }
        if (!(hour >= 0 && hour <= 24 && minutes >= 0 && minutes <= 60) || Math.abs(zoneHours) > 24) {
            throw BadRecord.garbled("its time of day or its zone is impossible");
        }
        int date = (int) (year * 10_000 + month * 100 + day);
        if (date != lastDate) {
            if (!(year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)
                    || day > Month.of((int) month).length(Year.isLeap((int) year))) {
                throw BadRecord.of(String.valueOf(date), "a date");
            }
            lastDate = date;
            lastDayStart = LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * SECONDS_PER_DAY;
        }
        return lastDayStart + (3600 * (hour + (Double.isNaN(zoneHours) ? 0 : zoneHours)) + 60 * minutes);
    }

    static void checkPosition(double lon, double lat) {
        if (Math.abs(lat) > 90 || lon < -180 || lon > 360) {
            throw BadRecord.garbled("its position is not on the Earth");
        }
    }
}
