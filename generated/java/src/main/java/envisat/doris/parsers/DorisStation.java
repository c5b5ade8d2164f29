// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * 319 bytes of DOR_CON_AX for each beacon: who it is, where it stands and how it
 * moves. A record is in force from its start until the next record of the same
 * station.
 * 
 * The specification gives neither the epoch nor the time scale of its Julian
 * days. They are taken to be CNES days, counted from 1950-01-01.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.4-1"
 */
public class DorisStation extends KaitaiStruct {
    public static DorisStation fromFile(String fileName) throws IOException {
        return new DorisStation(new ByteBufferKaitaiStream(fileName));
    }

    public DorisStation(KaitaiStream _io) {
        this(_io, null, null);
    }

    public DorisStation(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public DorisStation(KaitaiStream _io, KaitaiStruct _parent, DorisStation _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.station = new String(KaitaiStream.bytesStripRight(this._io.readBytes(6), (byte) 32), StandardCharsets.ISO_8859_1);
        this.beaconNumber = new String(KaitaiStream.bytesStripRight(this._io.readBytes(3), (byte) 32), StandardCharsets.ISO_8859_1);
        this.domesSite = new String(KaitaiStream.bytesStripRight(this._io.readBytes(5), (byte) 32), StandardCharsets.ISO_8859_1);
        this.domesEquipment = new String(KaitaiStream.bytesStripRight(this._io.readBytes(4), (byte) 32), StandardCharsets.ISO_8859_1);
        this.spare1 = this._io.readBytes(1);
        this.beaconSerial = new String(KaitaiStream.bytesStripRight(this._io.readBytes(7), (byte) 32), StandardCharsets.ISO_8859_1);
        this.oscillatorSerial = new String(KaitaiStream.bytesStripRight(this._io.readBytes(6), (byte) 32), StandardCharsets.ISO_8859_1);
        this.spare2 = this._io.readBytes(1);
        this.startDay = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.startSecond = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.beaconModel = new String(KaitaiStream.bytesStripRight(this._io.readBytes(3), (byte) 32), StandardCharsets.ISO_8859_1);
        this.newline1 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline1, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline1, this._io, "/seq/11");
        }
        this.x = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.y = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.z = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.xSigma = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.ySigma = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.zSigma = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.positionSource = new String(KaitaiStream.bytesStripRight(this._io.readBytes(15), (byte) 32), StandardCharsets.ISO_8859_1);
        this.referenceDay = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.referenceSecond = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.newline2 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline2, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline2, this._io, "/seq/21");
        }
        this.vx = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.vy = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.vz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.vxSigma = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.vySigma = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.vzSigma = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.velocitySource = new String(KaitaiStream.bytesStripRight(this._io.readBytes(15), (byte) 32), StandardCharsets.ISO_8859_1);
        this.newline3 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline3, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline3, this._io, "/seq/29");
        }
        this.oscillatorFrequency = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.ratio2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.ratio400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline4 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline4, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline4, this._io, "/seq/33");
        }
    }

    public void _fetchInstances() {
    }
    private String station;
    private String beaconNumber;
    private String domesSite;
    private String domesEquipment;
    private byte[] spare1;
    private String beaconSerial;
    private String oscillatorSerial;
    private byte[] spare2;
    private String startDay;
    private String startSecond;
    private String beaconModel;
    private byte[] newline1;
    private String x;
    private String y;
    private String z;
    private String xSigma;
    private String ySigma;
    private String zSigma;
    private String positionSource;
    private String referenceDay;
    private String referenceSecond;
    private byte[] newline2;
    private String vx;
    private String vy;
    private String vz;
    private String vxSigma;
    private String vySigma;
    private String vzSigma;
    private String velocitySource;
    private byte[] newline3;
    private String oscillatorFrequency;
    private String ratio2ghz;
    private String ratio400mhz;
    private byte[] newline4;
    private DorisStation _root;
    private KaitaiStruct _parent;

    /**
     * Code of the beacon. Its last letter is the antenna type, A or B.
     */
    public String station() { return station; }

    /**
     * Number that identifies the beacon, kept as written.
     */
    public String beaconNumber() { return beaconNumber; }

    /**
     * Site part of the DOMES number.
     */
    public String domesSite() { return domesSite; }

    /**
     * Equipment part of the DOMES number.
     */
    public String domesEquipment() { return domesEquipment; }
    public byte[] spare1() { return spare1; }

    /**
     * Serial number of the beacon.
     */
    public String beaconSerial() { return beaconSerial; }

    /**
     * Serial number of its ultra-stable oscillator.
     */
    public String oscillatorSerial() { return oscillatorSerial; }
    public byte[] spare2() { return spare2; }

    /**
     * Julian day on which the record comes into force.
     */
    public String startDay() { return startDay; }

    /**
     * Time since that day's midnight.
     */
    public String startSecond() { return startSecond; }

    /**
     * Physical type of the beacon: `1.0`, `2.0` or `3.0`.
     */
    public String beaconModel() { return beaconModel; }
    public byte[] newline1() { return newline1; }

    /**
     * Earth-fixed x of the reference point, at the reference epoch.
     */
    public String x() { return x; }

    /**
     * Earth-fixed y of the reference point, at the reference epoch.
     */
    public String y() { return y; }

    /**
     * Earth-fixed z of the reference point, at the reference epoch.
     */
    public String z() { return z; }

    /**
     * Standard deviation of `x`.
     */
    public String xSigma() { return xSigma; }

    /**
     * Standard deviation of `y`.
     */
    public String ySigma() { return ySigma; }

    /**
     * Standard deviation of `z`.
     */
    public String zSigma() { return zSigma; }

    /**
     * Frame that the position is given in, such as an ITRF.
     */
    public String positionSource() { return positionSource; }

    /**
     * Julian day of the position's epoch.
     */
    public String referenceDay() { return referenceDay; }

    /**
     * Time since that day's midnight.
     */
    public String referenceSecond() { return referenceSecond; }
    public byte[] newline2() { return newline2; }

    /**
     * Drift of the beacon along x.
     */
    public String vx() { return vx; }

    /**
     * Drift of the beacon along y.
     */
    public String vy() { return vy; }

    /**
     * Drift of the beacon along z.
     */
    public String vz() { return vz; }

    /**
     * Standard deviation of `vx`.
     */
    public String vxSigma() { return vxSigma; }

    /**
     * Standard deviation of `vy`.
     */
    public String vySigma() { return vySigma; }

    /**
     * Standard deviation of `vz`.
     */
    public String vzSigma() { return vzSigma; }

    /**
     * Origin of the velocity, such as a plate motion model.
     */
    public String velocitySource() { return velocitySource; }
    public byte[] newline3() { return newline3; }

    /**
     * Nominal frequency of the beacon's oscillator.
     */
    public String oscillatorFrequency() { return oscillatorFrequency; }

    /**
     * Multiplier from the oscillator to the 2 GHz carrier.
     */
    public String ratio2ghz() { return ratio2ghz; }

    /**
     * Multiplier from the oscillator to the 400 MHz carrier.
     */
    public String ratio400mhz() { return ratio400mhz; }
    public byte[] newline4() { return newline4; }
    public DorisStation _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
