package org.lodeline.mgd77;

import java.util.Arrays;
import java.util.Optional;

/** The fields of a cruise's header, by MGD77T's names and in its order. */
public enum HeaderField {
    SURVEY_ID("Survey ID", "Survey_Identifier", Form.TEXT, 1, 2, 8),
    FORMAT_77("Header format", "Format_Acronym", Form.TEXT, 1, 10, 5),
    CENTER_ID("Data centre's number", "Data_Center_File_Number", Form.TEXT, 1, 15, 8),
    PARAMS_CO("Parameters surveyed", "Parameters_Surveyed_Code", Form.TEXT, 1, 27, 5),
    DATE_CREAT("Created", "File_Creation", Form.DATE, 1, 32, 8),
    INST_SRC("Institution", "Source_Institution", Form.TEXT, 1, 40, 39),
    COUNTRY("Country", "Country", Form.TEXT, 2, 1, 18),
    PLATFORM("Platform", "Platform_Name", Form.TEXT, 2, 19, 21),
    PLAT_TYPCO("Platform type code", "Platform_Type_Code", Form.WHOLE, 2, 40, 1),
    PLAT_TYP("Platform type", "Platform_Type", Form.TEXT, 2, 41, 6),
    CHIEF("Chief scientist", "Chief_Scientist", Form.TEXT, 2, 47, 32),
    PROJECT("Project", "Project_Cruise_Leg", Form.TEXT, 3, 1, 58),
    FUNDING("Funding", "Funding", Form.TEXT, 3, 59, 20),
    DATE_DEP("Departure", "Survey_Departure", Form.DATE, 4, 1, 8),
    PORT_DEP("Port of departure", "Port_of_Departure", Form.TEXT, 4, 9, 32),
    DATE_ARR("Arrival", "Survey_Arrival", Form.DATE, 4, 41, 8),
    PORT_ARR("Port of arrival", "Port_of_Arrival", Form.TEXT, 4, 49, 30),
    NAV_INSTR("Navigation", "Navigation_Instrumentation", Form.TEXT, 5, 1, 40),
    POS_INFO("Datum and positioning", "Geodetic_Datum_Position_Determination_Method", Form.TEXT, 5, 41, 38),
    BATH_INSTR("Echo sounder", "Bathymetry_Instrumentation", Form.TEXT, 6, 1, 40),
    BATH_ADD("Other bathymetry", "Bathymetry_Add_Forms_of_Data", Form.TEXT, 6, 41, 38),
    MAG_INSTR("Magnetometer", "Magnetics_Instrumentation", Form.TEXT, 7, 1, 40),
    MAG_ADD("Other magnetics", "Magnetics_Add_Forms_of_Data", Form.TEXT, 7, 41, 38),
    GRAV_INSTR("Gravimeter", "Gravity_Instrumentation", Form.TEXT, 8, 1, 40),
    GRAV_ADD("Other gravity", "Gravity_Add_Forms_of_Data", Form.TEXT, 8, 41, 38),
    SEIS_INSTR("Seismic instruments", "Seismic_Instrumentation", Form.TEXT, 9, 1, 40),
    SEIS_FRMTS("Seismic formats", "Seismic_Data_Formats", Form.TEXT, 9, 41, 38),
    LAT_TOP("North (deg)", "Topmost_Latitude", Form.UPPER_BOUND, 11, 41, 3),
    LAT_BOTTOM("South (deg)", "Bottommost_Latitude", Form.LOWER_BOUND, 11, 44, 3),
    LON_LEFT("West (deg)", "Leftmost_Longitude", Form.LOWER_BOUND, 11, 47, 4),
    LON_RIGHT("East (deg)", "Rightmost_Longitude", Form.UPPER_BOUND, 11, 51, 4),
    BATH_DRATE("Sounding interval (min)", "Bathymetry_Digitizing_Rate", Form.TENTHS, 12, 1, 3),
    BATH_SRATE("Sounder's rate", "Bathymetry_Sampling_Rate", Form.TEXT, 12, 4, 12),
    SOUND_VEL("Sound speed (m/s)", "Bathymetry_Assumed_Sound_Velocity", Form.TENTHS, 12, 16, 5),
    VDATUM_CO("Vertical datum code", "Bathymetry_Datum_Code", Form.WHOLE, 12, 21, 2),
    BATH_INTRP("Sounding interpolation", "Bathymetry_Interpolation_Scheme", Form.TEXT, 12, 23, 56),
    MAG_DRATE("Magnetic interval (min)", "Magnetics_Digitizing_Rate", Form.TENTHS, 13, 1, 3),
    MAG_SRATE("Magnetometer's cycle (s)", "Magnetics_Sampling_Rate", Form.WHOLE, 13, 4, 2),
    MAG_TOWDST("Tow distance (m)", "Magnetics_Sensor_Tow_Distance", Form.WHOLE, 13, 6, 4),
    MAG_SNSDEP("Sensor depth (m)", "Magnetics_Sensor_Depth", Form.TENTHS, 13, 10, 5),
    MAG_SNSSEP("Sensor separation (m)", "Magnetics_Sensor_Separation", Form.WHOLE, 13, 15, 3),
    M_REFFL_CO("Reference field code", "Magnetics_Ref_Field_Code", Form.WHOLE, 13, 18, 2),
    MAG_REFFLD("Reference field", "Magnetics_Ref_Field", Form.TEXT, 13, 20, 12),
    MAG_RF_MTH("How it was applied", "Magnetics_Method_Applying_Res_Field", Form.TEXT, 13, 32, 47),
    GRAV_DRATE("Gravity interval (min)", "Gravity_Digitizing_Rate", Form.TENTHS, 14, 1, 3),
    GRAV_SRATE("Gravimeter's cycle (s)", "Gravity_Sampling_Rate", Form.WHOLE, 14, 4, 2),
    G_FORMU_CO("Gravity formula code", "Gravity_Theoretical_Formula_Code", Form.WHOLE, 14, 6, 1),
    GRAV_FORMU("Gravity formula", "Gravity_Theoretical_Formula", Form.TEXT, 14, 7, 17),
    G_RFSYS_CO("Gravity system code", "Gravity_Reference_System_Code", Form.WHOLE, 14, 24, 1),
    GRAV_RFSYS("Gravity system", "Gravity_Reference_System", Form.TEXT, 14, 25, 16),
    GRAV_CORR("Gravity corrections", "Gravity_Corrections_Applied", Form.TEXT, 14, 41, 38),
    G_ST_DEP_G("Departure base (mGal)", "Gravity_Departure_Base_Station", Form.TENTHS, 15, 1, 7),
    G_ST_DEP("Departure base", "Gravity_Departure_Base_Station_Name", Form.TEXT, 15, 8, 33),
    G_ST_ARR_G("Arrival base (mGal)", "Gravity_Arrival_Base_Station", Form.TENTHS, 15, 41, 7),
    G_ST_ARR("Arrival base", "Gravity_Arrival_Base_Station_Name", Form.TEXT, 15, 48, 31),
    IDS_10_NUM("Number of squares", "Number_of_Ten_Degree_Identifiers", Form.WHOLE, 16, 1, 2),
    IDS_10DEG("Ten-degree squares", "Ten_Degree_Identifier", Form.SQUARES, 16, 4, 150),
    ADD_DOC("Notes", "Additional_Documentation", Form.TEXT, 18, 1, 7 * 78);

    public final String label;

    /** Its attribute in an MGD77+ file, where a date and the notes are in several parts. */
    public final String attribute;

    public final Form form;

    /** Where it starts in a legacy header, from 0, counting 78 letters to a line. */
    public final int start;

    public final int width;

    /** What it holds, and how the legacy format writes that. */
    public enum Form {
        TEXT,
        /** As 20210304. */
        DATE,
        WHOLE,
        TENTHS,
        /** Degrees, rounded outwards. */
        LOWER_BOUND,
        UPPER_BOUND,
        /** Codes of four digits with commas between, ended by 9999. */
        SQUARES
    }

    HeaderField(String label, String attribute, Form form, int line, int column, int width) {
        this.label = label;
        this.attribute = attribute;
        this.form = form;
        start = (line - 1) * 78 + column - 1;
        this.width = width;
    }

    public static Optional<HeaderField> named(String key) {
        return Arrays.stream(values())
                .filter(field -> field.name().equalsIgnoreCase(key))
                .findFirst();
    }

    /** Returns whether a value, as MGD77T has it, is of its form. */
    public boolean takes(String value) {
        return switch (form) {
            case TEXT -> true;
            case DATE -> value.matches("\\d{4}(0\\d|1[0-2])([0-2]\\d|3[01])");
            case SQUARES -> value.matches("\\d{4}( *, *\\d{1,4})*,?");
            default -> value.matches("[-+]?(\\d{1,9}\\.?\\d*|\\.\\d+)");
        };
    }
}
