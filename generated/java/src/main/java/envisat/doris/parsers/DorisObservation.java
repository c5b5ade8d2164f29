// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Map;
import java.util.HashMap;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * One record of DOR_DOP_1P: 97 characters, of which the first 96 follow the
 * DORIS exchange format. The specification lists no newline, so three framings
 * are read: 97 bytes; 98 that end in a newline; and 97 whose last byte is a
 * newline in place of the UT number.
 * 
 * The specification gives no code values. Those below are the exchange format's.
 * 
 * The corrected range rate is `range_rate`, plus `center_of_mass_correction`,
 * plus each of the two other corrections whose flag is 1.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1.7.1-1"
 */
public class DorisObservation extends KaitaiStruct {

    public enum CorrectionState {
        APPLIED(0),
        NOT_APPLIED(1);

        private final long id;
        CorrectionState(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, CorrectionState> byId = new HashMap<Long, CorrectionState>(2);
        static {
            for (CorrectionState e : CorrectionState.values())
                byId.put(e.id(), e);
        }
        public static CorrectionState byId(long id) { return byId.get(id); }
    }

    public enum EditState {
        GOOD(0),
        REJECTED_IN_PREPROCESSING(1),
        REJECTED_IN_POSTPROCESSING(2),
        REJECTED_CODE_3(3),
        REJECTED_CODE_4(4);

        private final long id;
        EditState(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, EditState> byId = new HashMap<Long, EditState>(5);
        static {
            for (EditState e : EditState.values())
                byId.put(e.id(), e);
        }
        public static EditState byId(long id) { return byId.get(id); }
    }

    public enum TagScale {
        UT0(0),
        UT1(1),
        UT2(2),
        UTC_USNO(3),
        A1_USNO(4),
        TAI(5),
        A_S_SMITHSONIAN(6),
        UTC_BIH(7),
        GPS(8),
        STATION_TIME(9);

        private final long id;
        TagScale(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, TagScale> byId = new HashMap<Long, TagScale>(10);
        static {
            for (TagScale e : TagScale.values())
                byId.put(e.id(), e);
        }
        public static TagScale byId(long id) { return byId.get(id); }
    }

    public enum TaggedEvent {
        GROUND_RECEPTION(0),
        SATELLITE_TRANSMISSION(1),
        GROUND_TRANSMISSION(2),
        SATELLITE_RECEPTION(3);

        private final long id;
        TaggedEvent(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, TaggedEvent> byId = new HashMap<Long, TaggedEvent>(4);
        static {
            for (TaggedEvent e : TaggedEvent.values())
                byId.put(e.id(), e);
        }
        public static TaggedEvent byId(long id) { return byId.get(id); }
    }

    public enum TrackingSystem {
        USB_DOPPLER(34),
        TRANET_DOPPLER(38),
        DORIS_DOPPLER(39);

        private final long id;
        TrackingSystem(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, TrackingSystem> byId = new HashMap<Long, TrackingSystem>(3);
        static {
            for (TrackingSystem e : TrackingSystem.values())
                byId.put(e.id(), e);
        }
        public static TrackingSystem byId(long id) { return byId.get(id); }
    }

    public DorisObservation(KaitaiStream _io, boolean hasNewline) {
        this(_io, null, null, hasNewline);
    }

    public DorisObservation(KaitaiStream _io, KaitaiStruct _parent, boolean hasNewline) {
        this(_io, _parent, null, hasNewline);
    }

    public DorisObservation(KaitaiStream _io, KaitaiStruct _parent, DorisObservation _root, boolean hasNewline) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.hasNewline = hasNewline;
        _read();
    }
    private void _read() {
        this.satellite = new String(KaitaiStream.bytesStripRight(this._io.readBytes(7), (byte) 32), StandardCharsets.ISO_8859_1);
        this.measurementType = new String(this._io.readBytes(2), StandardCharsets.ISO_8859_1);
        this.timeReference = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.timeScale = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.station = new String(KaitaiStream.bytesStripRight(this._io.readBytes(5), (byte) 32), StandardCharsets.ISO_8859_1);
        this.tag = new DayTime(this._io, this, _root);
        this.ionosphereFlag = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.troposphereFlag = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.editFlag = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.countInterval = new String(this._io.readBytes(10), StandardCharsets.ISO_8859_1);
        this.rangeRate = new String(this._io.readBytes(11), StandardCharsets.ISO_8859_1);
        this.pressure = new String(this._io.readBytes(4), StandardCharsets.ISO_8859_1);
        this.temperature = new String(this._io.readBytes(3), StandardCharsets.ISO_8859_1);
        this.humidity = new String(this._io.readBytes(3), StandardCharsets.ISO_8859_1);
        this.rangeRateSigma = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.ionosphereCorrection = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
        this.troposphereCorrection = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
        this.meteoSource = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.meteoOrigin = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.beaconType = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        this.centerOfMassCorrection = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.utNumber = new String(this._io.readBytes(1), StandardCharsets.ISO_8859_1);
        if (hasNewline()) {
            this.newline = this._io.readBytes(1);
            if (!(Arrays.equals(this.newline, new byte[] { 10 }))) {
                throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline, this._io, "/seq/22");
            }
        }
    }

    public void _fetchInstances() {
        this.tag._fetchInstances();
        if (hasNewline()) {
        }
    }

    /**
     * A time as a day of the year and a second of that day.
     * @see "Volume 9, table 9.4.1.7.1-1, fields 6 to 9"
     */
    public static class DayTime extends KaitaiStruct {
        public static DayTime fromFile(String fileName) throws IOException {
            return new DayTime(new ByteBufferKaitaiStream(fileName));
        }

        public DayTime(KaitaiStream _io) {
            this(_io, null, null);
        }

        public DayTime(KaitaiStream _io, DorisObservation _parent) {
            this(_io, _parent, null);
        }

        public DayTime(KaitaiStream _io, DorisObservation _parent, DorisObservation _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.year = new String(this._io.readBytes(2), StandardCharsets.ISO_8859_1);
            this.dayOfYear = new String(this._io.readBytes(3), StandardCharsets.ISO_8859_1);
            this.secondOfDay = new String(this._io.readBytes(5), StandardCharsets.ISO_8859_1);
            this.microsecond = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        }

        public void _fetchInstances() {
        }
        private String year;
        private String dayOfYear;
        private String secondOfDay;
        private String microsecond;
        private DorisObservation _root;
        private DorisObservation _parent;

        /**
         * Last two digits; 90 to 99 are in the 1900s.
         */
        public String year() { return year; }

        /**
         * Counted from 1.
         */
        public String dayOfYear() { return dayOfYear; }

        /**
         * Whole seconds since midnight.
         */
        public String secondOfDay() { return secondOfDay; }

        /**
         * Fraction of the second; leading blanks are zeros.
         */
        public String microsecond() { return microsecond; }
        public DorisObservation _root() { return _root; }
        public DorisObservation _parent() { return _parent; }
    }
    private String satellite;
    private String measurementType;
    private String timeReference;
    private String timeScale;
    private String station;
    private DayTime tag;
    private String ionosphereFlag;
    private String troposphereFlag;
    private String editFlag;
    private String countInterval;
    private String rangeRate;
    private String pressure;
    private String temperature;
    private String humidity;
    private String rangeRateSigma;
    private String ionosphereCorrection;
    private String troposphereCorrection;
    private String meteoSource;
    private String meteoOrigin;
    private String beaconType;
    private String centerOfMassCorrection;
    private String utNumber;
    private byte[] newline;
    private boolean hasNewline;
    private DorisObservation _root;
    private KaitaiStruct _parent;

    /**
     * A name such as `ENVIS1`, or the COSPAR number `0200901`.
     */
    public String satellite() { return satellite; }

    /**
     * Tracking system that measured.
     */
    public String measurementType() { return measurementType; }

    /**
     * Event that the tag dates (Time System Indicator).
     */
    public String timeReference() { return timeReference; }

    /**
     * Scale of the tag (Type Time). Real data are in TAI.
     */
    public String timeScale() { return timeScale; }

    /**
     * Code of the beacon: four letters, the last for its antenna type.
     */
    public String station() { return station; }

    /**
     * Start of the count interval.
     */
    public DayTime tag() { return tag; }

    /**
     * Whether `range_rate` includes `ionosphere_correction`.
     */
    public String ionosphereFlag() { return ionosphereFlag; }

    /**
     * Whether `range_rate` includes `troposphere_correction`.
     */
    public String troposphereFlag() { return troposphereFlag; }

    /**
     * Whether the point was kept. Any value but 0 rejects it.
     */
    public String editFlag() { return editFlag; }

    /**
     * Time over which the Doppler cycles were counted.
     */
    public String countInterval() { return countInterval; }

    /**
     * Mean rate of change of the range over the interval, at 2 GHz; positive
     * when the satellite recedes. As written, it exceeds 32 bits.
     */
    public String rangeRate() { return rangeRate; }

    /**
     * Air pressure at the beacon.
     */
    public String pressure() { return pressure; }

    /**
     * Air temperature at the beacon.
     */
    public String temperature() { return temperature; }

    /**
     * Relative humidity at the beacon.
     */
    public String humidity() { return humidity; }

    /**
     * Standard deviation of the observation.
     */
    public String rangeRateSigma() { return rangeRateSigma; }

    /**
     * To add to `range_rate` if `ionosphere_flag` is 1.
     */
    public String ionosphereCorrection() { return ionosphereCorrection; }

    /**
     * To add to `range_rate` if `troposphere_flag` is 1.
     */
    public String troposphereCorrection() { return troposphereCorrection; }

    /**
     * Source type of the weather values (column 88). Its codes are not
     * published. Exchange format 2 has the beacon type here.
     */
    public String meteoSource() { return meteoSource; }

    /**
     * Origin of the weather values (column 89). Its codes are not published.
     * Exchange format 2 adds up what was modelled: 1 pressure, 3 temperature, 5
     * humidity.
     */
    public String meteoOrigin() { return meteoOrigin; }

    /**
     * Function of the beacon (column 90). Its codes are not published. Exchange
     * format 2 has the receiver channel here.
     */
    public String beaconType() { return beaconType; }

    /**
     * To add to `range_rate`, always: it covers satellite and beacon.
     */
    public String centerOfMassCorrection() { return centerOfMassCorrection; }

    /**
     * Probably the receiver channel (unite de traitement). Missing where the
     * record ends in a newline here.
     */
    public String utNumber() { return utNumber; }
    public byte[] newline() { return newline; }

    /**
     * Whether a newline follows the 97 characters.
     */
    public boolean hasNewline() { return hasNewline; }
    public DorisObservation _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
