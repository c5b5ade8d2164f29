// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Map;
import java.util.HashMap;
import java.nio.charset.StandardCharsets;


/**
 * The 1247 bytes that open every ENVISAT product: 41 lines of text. A text or a
 * time that does not apply is blank, and such a number is zero.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures), main product header"
 */
public class EnvisatMph extends KaitaiStruct {
    public static EnvisatMph fromFile(String fileName) throws IOException {
        return new EnvisatMph(new ByteBufferKaitaiStream(fileName));
    }

    public enum OrbitSource {
        DORIS_PRELIMINARY(17481),
        DORIS_NAVIGATOR(17486),
        DORIS_PRECISE(17488),
        FOS_PREDICTED(18000),
        FOS_RESTITUTED(18002);

        private final long id;
        OrbitSource(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, OrbitSource> byId = new HashMap<Long, OrbitSource>(5);
        static {
            for (OrbitSource e : OrbitSource.values())
                byId.put(e.id(), e);
        }
        public static OrbitSource byId(long id) { return byId.get(id); }
    }

    public enum Stage {
        NEAR_REAL_TIME(78),
        PARTLY_CONSOLIDATED_O(79),
        PARTLY_CONSOLIDATED_P(80),
        PARTLY_CONSOLIDATED_Q(81),
        PARTLY_CONSOLIDATED_R(82),
        SPECIAL(83),
        TEST(84),
        PARTLY_CONSOLIDATED_U(85),
        CONSOLIDATED(86),
        NOT_USED(88);

        private final long id;
        Stage(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Stage> byId = new HashMap<Long, Stage>(10);
        static {
            for (Stage e : Stage.values())
                byId.put(e.id(), e);
        }
        public static Stage byId(long id) { return byId.get(id); }
    }

    public EnvisatMph(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatMph(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatMph(KaitaiStream _io, KaitaiStruct _parent, EnvisatMph _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.product = new EnvisatQuotedLine(this._io, "PRODUCT", 62);
        this.procStage = new EnvisatValueLine(this._io, "PROC_STAGE", 1, "");
        this.refDoc = new EnvisatQuotedLine(this._io, "REF_DOC", 23);
        this.spare1 = new EnvisatSpareLine(this._io, 40);
        this.acquisitionStation = new EnvisatQuotedLine(this._io, "ACQUISITION_STATION", 20);
        this.procCenter = new EnvisatQuotedLine(this._io, "PROC_CENTER", 6);
        this.procTime = new EnvisatQuotedLine(this._io, "PROC_TIME", 27);
        this.softwareVer = new EnvisatQuotedLine(this._io, "SOFTWARE_VER", 14);
        this.spare2 = new EnvisatSpareLine(this._io, 40);
        this.sensingStart = new EnvisatQuotedLine(this._io, "SENSING_START", 27);
        this.sensingStop = new EnvisatQuotedLine(this._io, "SENSING_STOP", 27);
        this.spare3 = new EnvisatSpareLine(this._io, 40);
        this.phase = new EnvisatValueLine(this._io, "PHASE", 1, "");
        this.cycle = new EnvisatValueLine(this._io, "CYCLE", 4, "");
        this.relOrbit = new EnvisatValueLine(this._io, "REL_ORBIT", 6, "");
        this.absOrbit = new EnvisatValueLine(this._io, "ABS_ORBIT", 6, "");
        this.stateVectorTime = new EnvisatQuotedLine(this._io, "STATE_VECTOR_TIME", 27);
        this.deltaUt1 = new EnvisatValueLine(this._io, "DELTA_UT1", 8, "<s>");
        this.xPosition = new EnvisatValueLine(this._io, "X_POSITION", 12, "<m>");
        this.yPosition = new EnvisatValueLine(this._io, "Y_POSITION", 12, "<m>");
        this.zPosition = new EnvisatValueLine(this._io, "Z_POSITION", 12, "<m>");
        this.xVelocity = new EnvisatValueLine(this._io, "X_VELOCITY", 12, "<m/s>");
        this.yVelocity = new EnvisatValueLine(this._io, "Y_VELOCITY", 12, "<m/s>");
        this.zVelocity = new EnvisatValueLine(this._io, "Z_VELOCITY", 12, "<m/s>");
        this.vectorSource = new EnvisatQuotedLine(this._io, "VECTOR_SOURCE", 2);
        this.spare4 = new EnvisatSpareLine(this._io, 40);
        this.utcSbtTime = new EnvisatQuotedLine(this._io, "UTC_SBT_TIME", 27);
        this.satBinaryTime = new EnvisatValueLine(this._io, "SAT_BINARY_TIME", 11, "");
        this.clockStep = new EnvisatValueLine(this._io, "CLOCK_STEP", 11, "<ps>");
        this.spare5 = new EnvisatSpareLine(this._io, 32);
        this.leapUtc = new EnvisatQuotedLine(this._io, "LEAP_UTC", 27);
        this.leapSign = new EnvisatValueLine(this._io, "LEAP_SIGN", 4, "");
        this.leapErr = new EnvisatValueLine(this._io, "LEAP_ERR", 1, "");
        this.spare6 = new EnvisatSpareLine(this._io, 40);
        this.productErr = new EnvisatValueLine(this._io, "PRODUCT_ERR", 1, "");
        this.lenProduct = new EnvisatValueLine(this._io, "TOT_SIZE", 21, "<bytes>");
        this.lenSph = new EnvisatCountLine(this._io, "SPH_SIZE", 11, "<bytes>");
        this.numDsds = new EnvisatCountLine(this._io, "NUM_DSD", 11, "");
        this.lenDsd = new EnvisatCountLine(this._io, "DSD_SIZE", 11, "<bytes>");
        this.numDataSets = new EnvisatValueLine(this._io, "NUM_DATA_SETS", 11, "");
        this.spare7 = new EnvisatSpareLine(this._io, 40);
    }

    public void _fetchInstances() {
        this.product._fetchInstances();
        this.procStage._fetchInstances();
        this.refDoc._fetchInstances();
        this.spare1._fetchInstances();
        this.acquisitionStation._fetchInstances();
        this.procCenter._fetchInstances();
        this.procTime._fetchInstances();
        this.softwareVer._fetchInstances();
        this.spare2._fetchInstances();
        this.sensingStart._fetchInstances();
        this.sensingStop._fetchInstances();
        this.spare3._fetchInstances();
        this.phase._fetchInstances();
        this.cycle._fetchInstances();
        this.relOrbit._fetchInstances();
        this.absOrbit._fetchInstances();
        this.stateVectorTime._fetchInstances();
        this.deltaUt1._fetchInstances();
        this.xPosition._fetchInstances();
        this.yPosition._fetchInstances();
        this.zPosition._fetchInstances();
        this.xVelocity._fetchInstances();
        this.yVelocity._fetchInstances();
        this.zVelocity._fetchInstances();
        this.vectorSource._fetchInstances();
        this.spare4._fetchInstances();
        this.utcSbtTime._fetchInstances();
        this.satBinaryTime._fetchInstances();
        this.clockStep._fetchInstances();
        this.spare5._fetchInstances();
        this.leapUtc._fetchInstances();
        this.leapSign._fetchInstances();
        this.leapErr._fetchInstances();
        this.spare6._fetchInstances();
        this.productErr._fetchInstances();
        this.lenProduct._fetchInstances();
        this.lenSph._fetchInstances();
        this.numDsds._fetchInstances();
        this.lenDsd._fetchInstances();
        this.numDataSets._fetchInstances();
        this.spare7._fetchInstances();
        productId();
        if (this.productId != null) {
        }
    }
    private String productId;

    /**
     * Kind of product, such as `DOR_VOR_AX`.
     */
    public String productId() {
        if (this.productId != null)
            return this.productId;
        long _pos = this._io.pos();
        this._io.seek(product().opening().length());
        this.productId = new String(KaitaiStream.bytesStripRight(this._io.readBytes(10), (byte) 32), StandardCharsets.ISO_8859_1);
        this._io.seek(_pos);
        return this.productId;
    }
    private EnvisatQuotedLine product;
    private EnvisatValueLine procStage;
    private EnvisatQuotedLine refDoc;
    private EnvisatSpareLine spare1;
    private EnvisatQuotedLine acquisitionStation;
    private EnvisatQuotedLine procCenter;
    private EnvisatQuotedLine procTime;
    private EnvisatQuotedLine softwareVer;
    private EnvisatSpareLine spare2;
    private EnvisatQuotedLine sensingStart;
    private EnvisatQuotedLine sensingStop;
    private EnvisatSpareLine spare3;
    private EnvisatValueLine phase;
    private EnvisatValueLine cycle;
    private EnvisatValueLine relOrbit;
    private EnvisatValueLine absOrbit;
    private EnvisatQuotedLine stateVectorTime;
    private EnvisatValueLine deltaUt1;
    private EnvisatValueLine xPosition;
    private EnvisatValueLine yPosition;
    private EnvisatValueLine zPosition;
    private EnvisatValueLine xVelocity;
    private EnvisatValueLine yVelocity;
    private EnvisatValueLine zVelocity;
    private EnvisatQuotedLine vectorSource;
    private EnvisatSpareLine spare4;
    private EnvisatQuotedLine utcSbtTime;
    private EnvisatValueLine satBinaryTime;
    private EnvisatValueLine clockStep;
    private EnvisatSpareLine spare5;
    private EnvisatQuotedLine leapUtc;
    private EnvisatValueLine leapSign;
    private EnvisatValueLine leapErr;
    private EnvisatSpareLine spare6;
    private EnvisatValueLine productErr;
    private EnvisatValueLine lenProduct;
    private EnvisatCountLine lenSph;
    private EnvisatCountLine numDsds;
    private EnvisatCountLine lenDsd;
    private EnvisatValueLine numDataSets;
    private EnvisatSpareLine spare7;
    private EnvisatMph _root;
    private KaitaiStruct _parent;

    /**
     * Name of the product. Its first ten characters are the product id.
     */
    public EnvisatQuotedLine product() { return product; }

    /**
     * How far the product is consolidated.
     */
    public EnvisatValueLine procStage() { return procStage; }

    /**
     * Document, and its issue, that defines the product.
     */
    public EnvisatQuotedLine refDoc() { return refDoc; }
    public EnvisatSpareLine spare1() { return spare1; }

    /**
     * Up to three receiving stations. CNES writes free text here.
     */
    public EnvisatQuotedLine acquisitionStation() { return acquisitionStation; }

    /**
     * Centre that made the product.
     */
    public EnvisatQuotedLine procCenter() { return procCenter; }

    /**
     * When the product was made.
     */
    public EnvisatQuotedLine procTime() { return procTime; }

    /**
     * Name and version of the program that made it.
     */
    public EnvisatQuotedLine softwareVer() { return softwareVer; }
    public EnvisatSpareLine spare2() { return spare2; }

    /**
     * Time of the first measurement.
     */
    public EnvisatQuotedLine sensingStart() { return sensingStart; }

    /**
     * Time of the last measurement.
     */
    public EnvisatQuotedLine sensingStop() { return sensingStop; }
    public EnvisatSpareLine spare3() { return spare3; }

    /**
     * Mission phase, a letter or a digit; `X` if not used.
     */
    public EnvisatValueLine phase() { return phase; }

    /**
     * Number of the repeat cycle.
     */
    public EnvisatValueLine cycle() { return cycle; }

    /**
     * Orbit within the cycle, at the start.
     */
    public EnvisatValueLine relOrbit() { return relOrbit; }

    /**
     * Orbit since launch, at the start. It exceeds 16 bits signed.
     */
    public EnvisatValueLine absOrbit() { return absOrbit; }

    /**
     * Epoch of the state vector below.
     */
    public EnvisatQuotedLine stateVectorTime() { return stateVectorTime; }

    /**
     * UT1 minus UTC.
     */
    public EnvisatValueLine deltaUt1() { return deltaUt1; }

    /**
     * Earth-fixed x of the satellite.
     */
    public EnvisatValueLine xPosition() { return xPosition; }

    /**
     * Earth-fixed y of the satellite.
     */
    public EnvisatValueLine yPosition() { return yPosition; }

    /**
     * Earth-fixed z of the satellite.
     */
    public EnvisatValueLine zPosition() { return zPosition; }

    /**
     * Velocity along x, relative to the Earth-fixed frame.
     */
    public EnvisatValueLine xVelocity() { return xVelocity; }

    /**
     * Velocity along y, relative to the Earth-fixed frame.
     */
    public EnvisatValueLine yVelocity() { return yVelocity; }

    /**
     * Velocity along z, relative to the Earth-fixed frame.
     */
    public EnvisatValueLine zVelocity() { return zVelocity; }

    /**
     * Kind of orbit that the state vector was taken from.
     */
    public EnvisatQuotedLine vectorSource() { return vectorSource; }
    public EnvisatSpareLine spare4() { return spare4; }

    /**
     * When the on-board clock showed `sat_binary_time`.
     */
    public EnvisatQuotedLine utcSbtTime() { return utcSbtTime; }

    /**
     * Count of the on-board clock, 32 bits unsigned.
     */
    public EnvisatValueLine satBinaryTime() { return satBinaryTime; }

    /**
     * Length of one tick of that clock. It exceeds 32 bits signed.
     */
    public EnvisatValueLine clockStep() { return clockStep; }
    public EnvisatSpareLine spare5() { return spare5; }

    /**
     * Time of a leap second. Real files hold leftovers here, so do not convert
     * times with it.
     */
    public EnvisatQuotedLine leapUtc() { return leapUtc; }

    /**
     * Whether that second is added (1) or removed (-1); 0 if not used.
     */
    public EnvisatValueLine leapSign() { return leapSign; }

    /**
     * Set to 1 if a leap second falls within the product.
     */
    public EnvisatValueLine leapErr() { return leapErr; }
    public EnvisatSpareLine spare6() { return spare6; }

    /**
     * Set to 1 if the processor reported errors.
     */
    public EnvisatValueLine productErr() { return productErr; }

    /**
     * Size of the whole file. Some CNES products give 0.
     */
    public EnvisatValueLine lenProduct() { return lenProduct; }

    /**
     * Size of the specific product header, its DSDs included.
     */
    public EnvisatCountLine lenSph() { return lenSph; }

    /**
     * Number of DSDs, spare ones included.
     */
    public EnvisatCountLine numDsds() { return numDsds; }

    /**
     * Size of one DSD.
     */
    public EnvisatCountLine lenDsd() { return lenDsd; }

    /**
     * Number of DSDs whose data are in this file.
     */
    public EnvisatValueLine numDataSets() { return numDataSets; }

    /**
     * CryoSat products have a `CRC=` line in this space.
     */
    public EnvisatSpareLine spare7() { return spare7; }
    public EnvisatMph _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
