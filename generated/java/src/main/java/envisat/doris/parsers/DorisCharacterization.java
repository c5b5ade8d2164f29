// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * The data set of DOR_INS_AX: 19 values, one to a line. It has 304 bytes, as the
 * specification's field table and file size agree; its text says 340.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.2.1.1-1"
 */
public class DorisCharacterization extends KaitaiStruct {
    public static DorisCharacterization fromFile(String fileName) throws IOException {
        return new DorisCharacterization(new ByteBufferKaitaiStream(fileName));
    }

    public DorisCharacterization(KaitaiStream _io) {
        this(_io, null, null);
    }

    public DorisCharacterization(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public DorisCharacterization(KaitaiStream _io, KaitaiStruct _parent, DorisCharacterization _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.ratio2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline1 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline1, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline1, this._io, "/seq/1");
        }
        this.ratio400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline2 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline2, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline2, this._io, "/seq/3");
        }
        this.oscillatorFrequency = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline3 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline3, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline3, this._io, "/seq/5");
        }
        this.beaconAHeight2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline4 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline4, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline4, this._io, "/seq/7");
        }
        this.beaconAHeight400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline5 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline5, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline5, this._io, "/seq/9");
        }
        this.beaconBHeight2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline6 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline6, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline6, this._io, "/seq/11");
        }
        this.beaconBHeight400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline7 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline7, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline7, this._io, "/seq/13");
        }
        this.phaseCenterX2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline8 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline8, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline8, this._io, "/seq/15");
        }
        this.phaseCenterX400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline9 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline9, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline9, this._io, "/seq/17");
        }
        this.phaseCenterY2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline10 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline10, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline10, this._io, "/seq/19");
        }
        this.phaseCenterY400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline11 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline11, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline11, this._io, "/seq/21");
        }
        this.phaseCenterZ2ghz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline12 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline12, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline12, this._io, "/seq/23");
        }
        this.phaseCenterZ400mhz = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline13 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline13, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline13, this._io, "/seq/25");
        }
        this.antennaX = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline14 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline14, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline14, this._io, "/seq/27");
        }
        this.antennaY = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline15 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline15, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline15, this._io, "/seq/29");
        }
        this.antennaZ = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline16 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline16, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline16, this._io, "/seq/31");
        }
        this.centerOfMassShiftX = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline17 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline17, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline17, this._io, "/seq/33");
        }
        this.centerOfMassShiftY = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline18 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline18, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline18, this._io, "/seq/35");
        }
        this.centerOfMassShiftZ = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.newline19 = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline19, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline19, this._io, "/seq/37");
        }
    }

    public void _fetchInstances() {
    }
    private String ratio2ghz;
    private byte[] newline1;
    private String ratio400mhz;
    private byte[] newline2;
    private String oscillatorFrequency;
    private byte[] newline3;
    private String beaconAHeight2ghz;
    private byte[] newline4;
    private String beaconAHeight400mhz;
    private byte[] newline5;
    private String beaconBHeight2ghz;
    private byte[] newline6;
    private String beaconBHeight400mhz;
    private byte[] newline7;
    private String phaseCenterX2ghz;
    private byte[] newline8;
    private String phaseCenterX400mhz;
    private byte[] newline9;
    private String phaseCenterY2ghz;
    private byte[] newline10;
    private String phaseCenterY400mhz;
    private byte[] newline11;
    private String phaseCenterZ2ghz;
    private byte[] newline12;
    private String phaseCenterZ400mhz;
    private byte[] newline13;
    private String antennaX;
    private byte[] newline14;
    private String antennaY;
    private byte[] newline15;
    private String antennaZ;
    private byte[] newline16;
    private String centerOfMassShiftX;
    private byte[] newline17;
    private String centerOfMassShiftY;
    private byte[] newline18;
    private String centerOfMassShiftZ;
    private byte[] newline19;
    private DorisCharacterization _root;
    private KaitaiStruct _parent;

    /**
     * On-board multiplier from the oscillator to 2 GHz.
     */
    public String ratio2ghz() { return ratio2ghz; }
    public byte[] newline1() { return newline1; }

    /**
     * On-board multiplier from the oscillator to 400 MHz.
     */
    public String ratio400mhz() { return ratio400mhz; }
    public byte[] newline2() { return newline2; }

    /**
     * Nominal frequency of the on-board oscillator.
     */
    public String oscillatorFrequency() { return oscillatorFrequency; }
    public byte[] newline3() { return newline3; }

    /**
     * Height of the 2 GHz phase centre above the reference point, for a beacon
     * whose code ends in A.
     */
    public String beaconAHeight2ghz() { return beaconAHeight2ghz; }
    public byte[] newline4() { return newline4; }

    /**
     * Height of the 400 MHz phase centre above the reference point, for a beacon
     * whose code ends in A.
     */
    public String beaconAHeight400mhz() { return beaconAHeight400mhz; }
    public byte[] newline5() { return newline5; }

    /**
     * Height of the 2 GHz phase centre above the reference point, for a beacon
     * whose code ends in B.
     */
    public String beaconBHeight2ghz() { return beaconBHeight2ghz; }
    public byte[] newline6() { return newline6; }

    /**
     * Height of the 400 MHz phase centre above the reference point, for a beacon
     * whose code ends in B.
     */
    public String beaconBHeight400mhz() { return beaconBHeight400mhz; }
    public byte[] newline7() { return newline7; }

    /**
     * From the on-board antenna's reference point to its 2 GHz phase centre,
     * along the platform's X.
     */
    public String phaseCenterX2ghz() { return phaseCenterX2ghz; }
    public byte[] newline8() { return newline8; }

    /**
     * From the on-board antenna's reference point to its 400 MHz phase centre,
     * along the platform's X.
     */
    public String phaseCenterX400mhz() { return phaseCenterX400mhz; }
    public byte[] newline9() { return newline9; }

    /**
     * From the on-board antenna's reference point to its 2 GHz phase centre,
     * along the platform's Y.
     */
    public String phaseCenterY2ghz() { return phaseCenterY2ghz; }
    public byte[] newline10() { return newline10; }

    /**
     * From the on-board antenna's reference point to its 400 MHz phase centre,
     * along the platform's Y.
     */
    public String phaseCenterY400mhz() { return phaseCenterY400mhz; }
    public byte[] newline11() { return newline11; }

    /**
     * From the on-board antenna's reference point to its 2 GHz phase centre,
     * along the platform's Z.
     */
    public String phaseCenterZ2ghz() { return phaseCenterZ2ghz; }
    public byte[] newline12() { return newline12; }

    /**
     * From the on-board antenna's reference point to its 400 MHz phase centre,
     * along the platform's Z.
     */
    public String phaseCenterZ400mhz() { return phaseCenterZ400mhz; }
    public byte[] newline13() { return newline13; }

    /**
     * From the initial centre of mass to the antenna's reference point, along
     * the platform's X.
     */
    public String antennaX() { return antennaX; }
    public byte[] newline14() { return newline14; }

    /**
     * From the initial centre of mass to the antenna's reference point, along
     * the platform's Y.
     */
    public String antennaY() { return antennaY; }
    public byte[] newline15() { return newline15; }

    /**
     * From the initial centre of mass to the antenna's reference point, along
     * the platform's Z.
     */
    public String antennaZ() { return antennaZ; }
    public byte[] newline16() { return newline16; }

    /**
     * How far the centre of mass has moved along the platform's X.
     */
    public String centerOfMassShiftX() { return centerOfMassShiftX; }
    public byte[] newline17() { return newline17; }

    /**
     * How far the centre of mass has moved along the platform's Y.
     */
    public String centerOfMassShiftY() { return centerOfMassShiftY; }
    public byte[] newline18() { return newline18; }

    /**
     * How far the centre of mass has moved along the platform's Z.
     */
    public String centerOfMassShiftZ() { return centerOfMassShiftZ; }
    public byte[] newline19() { return newline19; }
    public DorisCharacterization _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
