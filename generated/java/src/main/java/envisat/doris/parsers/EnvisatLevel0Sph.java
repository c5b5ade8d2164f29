// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;


/**
 * The 836 bytes between the MPH and the DSDs of a Level 0 product. An ISP is an
 * instrument source packet.
 * @see "PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), Level 0 SPH"
 */
public class EnvisatLevel0Sph extends KaitaiStruct {
    public static EnvisatLevel0Sph fromFile(String fileName) throws IOException {
        return new EnvisatLevel0Sph(new ByteBufferKaitaiStream(fileName));
    }

    public EnvisatLevel0Sph(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatLevel0Sph(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatLevel0Sph(KaitaiStream _io, KaitaiStruct _parent, EnvisatLevel0Sph _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.sphDescriptor = new EnvisatQuotedLine(this._io, "SPH_DESCRIPTOR", 28);
        this.startLat = new EnvisatValueLine(this._io, "START_LAT", 11, "<10-6degN>");
        this.startLong = new EnvisatValueLine(this._io, "START_LONG", 11, "<10-6degE>");
        this.stopLat = new EnvisatValueLine(this._io, "STOP_LAT", 11, "<10-6degN>");
        this.stopLong = new EnvisatValueLine(this._io, "STOP_LONG", 11, "<10-6degE>");
        this.satTrack = new EnvisatValueLine(this._io, "SAT_TRACK", 15, "<deg>");
        this.spare1 = new EnvisatSpareLine(this._io, 50);
        this.ispErrorsSignificant = new EnvisatValueLine(this._io, "ISP_ERRORS_SIGNIFICANT", 1, "");
        this.missingIspsSignificant = new EnvisatValueLine(this._io, "MISSING_ISPS_SIGNIFICANT", 1, "");
        this.ispDiscardedSignificant = new EnvisatValueLine(this._io, "ISP_DISCARDED_SIGNIFICANT", 1, "");
        this.rsSignificant = new EnvisatValueLine(this._io, "RS_SIGNIFICANT", 1, "");
        this.spare2 = new EnvisatSpareLine(this._io, 50);
        this.numErrorIsps = new EnvisatValueLine(this._io, "NUM_ERROR_ISPS", 11, "");
        this.errorIspsThresh = new EnvisatValueLine(this._io, "ERROR_ISPS_THRESH", 15, "<%>");
        this.numMissingIsps = new EnvisatValueLine(this._io, "NUM_MISSING_ISPS", 11, "");
        this.missingIspsThresh = new EnvisatValueLine(this._io, "MISSING_ISPS_THRESH", 15, "<%>");
        this.numDiscardedIsps = new EnvisatValueLine(this._io, "NUM_DISCARDED_ISPS", 11, "");
        this.discardedIspsThresh = new EnvisatValueLine(this._io, "DISCARDED_ISPS_THRESH", 15, "<%>");
        this.numRsIsps = new EnvisatValueLine(this._io, "NUM_RS_ISPS", 11, "");
        this.rsThresh = new EnvisatValueLine(this._io, "RS_THRESH", 15, "<%>");
        this.spare3 = new EnvisatSpareLine(this._io, 100);
        this.txRxPolar = new EnvisatQuotedLine(this._io, "TX_RX_POLAR", 5);
        this.swath = new EnvisatQuotedLine(this._io, "SWATH", 3);
        this.spare4 = new EnvisatSpareLine(this._io, 41);
    }

    public void _fetchInstances() {
        this.sphDescriptor._fetchInstances();
        this.startLat._fetchInstances();
        this.startLong._fetchInstances();
        this.stopLat._fetchInstances();
        this.stopLong._fetchInstances();
        this.satTrack._fetchInstances();
        this.spare1._fetchInstances();
        this.ispErrorsSignificant._fetchInstances();
        this.missingIspsSignificant._fetchInstances();
        this.ispDiscardedSignificant._fetchInstances();
        this.rsSignificant._fetchInstances();
        this.spare2._fetchInstances();
        this.numErrorIsps._fetchInstances();
        this.errorIspsThresh._fetchInstances();
        this.numMissingIsps._fetchInstances();
        this.missingIspsThresh._fetchInstances();
        this.numDiscardedIsps._fetchInstances();
        this.discardedIspsThresh._fetchInstances();
        this.numRsIsps._fetchInstances();
        this.rsThresh._fetchInstances();
        this.spare3._fetchInstances();
        this.txRxPolar._fetchInstances();
        this.swath._fetchInstances();
        this.spare4._fetchInstances();
    }
    private EnvisatQuotedLine sphDescriptor;
    private EnvisatValueLine startLat;
    private EnvisatValueLine startLong;
    private EnvisatValueLine stopLat;
    private EnvisatValueLine stopLong;
    private EnvisatValueLine satTrack;
    private EnvisatSpareLine spare1;
    private EnvisatValueLine ispErrorsSignificant;
    private EnvisatValueLine missingIspsSignificant;
    private EnvisatValueLine ispDiscardedSignificant;
    private EnvisatValueLine rsSignificant;
    private EnvisatSpareLine spare2;
    private EnvisatValueLine numErrorIsps;
    private EnvisatValueLine errorIspsThresh;
    private EnvisatValueLine numMissingIsps;
    private EnvisatValueLine missingIspsThresh;
    private EnvisatValueLine numDiscardedIsps;
    private EnvisatValueLine discardedIspsThresh;
    private EnvisatValueLine numRsIsps;
    private EnvisatValueLine rsThresh;
    private EnvisatSpareLine spare3;
    private EnvisatQuotedLine txRxPolar;
    private EnvisatQuotedLine swath;
    private EnvisatSpareLine spare4;
    private EnvisatLevel0Sph _root;
    private KaitaiStruct _parent;

    /**
     * Kind of product, in the producer's words.
     */
    public EnvisatQuotedLine sphDescriptor() { return sphDescriptor; }

    /**
     * WGS84 latitude below the satellite at the start.
     */
    public EnvisatValueLine startLat() { return startLat; }

    /**
     * Longitude below the satellite at the start.
     */
    public EnvisatValueLine startLong() { return startLong; }

    /**
     * WGS84 latitude below the satellite at the stop.
     */
    public EnvisatValueLine stopLat() { return stopLat; }

    /**
     * Longitude below the satellite at the stop.
     */
    public EnvisatValueLine stopLong() { return stopLong; }

    /**
     * Heading of the ground track at the start.
     */
    public EnvisatValueLine satTrack() { return satTrack; }
    public EnvisatSpareLine spare1() { return spare1; }

    /**
     * Set to 1 if `num_error_isps` is over its threshold.
     */
    public EnvisatValueLine ispErrorsSignificant() { return ispErrorsSignificant; }

    /**
     * Set to 1 if `num_missing_isps` is over its threshold.
     */
    public EnvisatValueLine missingIspsSignificant() { return missingIspsSignificant; }

    /**
     * Set to 1 if `num_discarded_isps` is over its threshold.
     */
    public EnvisatValueLine ispDiscardedSignificant() { return ispDiscardedSignificant; }

    /**
     * Set to 1 if `num_rs_isps` is over its threshold.
     */
    public EnvisatValueLine rsSignificant() { return rsSignificant; }
    public EnvisatSpareLine spare2() { return spare2; }

    /**
     * Packets with a CRC error.
     */
    public EnvisatValueLine numErrorIsps() { return numErrorIsps; }

    /**
     * Share of such packets that counts as significant.
     */
    public EnvisatValueLine errorIspsThresh() { return errorIspsThresh; }

    /**
     * Packets that never arrived.
     */
    public EnvisatValueLine numMissingIsps() { return numMissingIsps; }

    /**
     * Share of such packets that counts as significant.
     */
    public EnvisatValueLine missingIspsThresh() { return missingIspsThresh; }

    /**
     * Packets that the processor dropped.
     */
    public EnvisatValueLine numDiscardedIsps() { return numDiscardedIsps; }

    /**
     * Share of such packets that counts as significant.
     */
    public EnvisatValueLine discardedIspsThresh() { return discardedIspsThresh; }

    /**
     * Packets mended by Reed-Solomon decoding.
     */
    public EnvisatValueLine numRsIsps() { return numRsIsps; }

    /**
     * Share of such packets that counts as significant.
     */
    public EnvisatValueLine rsThresh() { return rsThresh; }
    public EnvisatSpareLine spare3() { return spare3; }

    /**
     * Polarisation, for ASAR; blank for DORIS.
     */
    public EnvisatQuotedLine txRxPolar() { return txRxPolar; }

    /**
     * Swath name, for ASAR; blank for DORIS.
     */
    public EnvisatQuotedLine swath() { return swath; }
    public EnvisatSpareLine spare4() { return spare4; }
    public EnvisatLevel0Sph _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
