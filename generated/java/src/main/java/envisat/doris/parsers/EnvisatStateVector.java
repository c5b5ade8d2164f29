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
 * One line of 129 bytes in DOR_VOR_AX, DOR_POR_AX, AUX_FRO_AX or AUX_FPO_AX: the
 * satellite's position and velocity in the Earth-fixed frame. DORIS files hold
 * one for each whole minute of TAI, labelled in UTC.
 * @see "PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), orbit state vector MDSR"
 */
public class EnvisatStateVector extends KaitaiStruct {
    public static EnvisatStateVector fromFile(String fileName) throws IOException {
        return new EnvisatStateVector(new ByteBufferKaitaiStream(fileName));
    }

    public enum OrbitQuality {
        OPERATIONS_MANOEUVRE(0),
        OPERATIONS_ADJUSTED(1),
        OPERATIONS_EXTRAPOLATED(2),
        ADJUSTED(3),
        MANOEUVRE(4),
        INTERPOLATED(5),
        EXTRAPOLATED_UNDER_1_DAY(6),
        EXTRAPOLATED_1_TO_2_DAYS(7),
        EXTRAPOLATED_OVER_2_DAYS(8),
        NAVIGATOR(9);

        private final long id;
        OrbitQuality(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, OrbitQuality> byId = new HashMap<Long, OrbitQuality>(10);
        static {
            for (OrbitQuality e : OrbitQuality.values())
                byId.put(e.id(), e);
        }
        public static OrbitQuality byId(long id) { return byId.get(id); }
    }

    public EnvisatStateVector(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatStateVector(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatStateVector(KaitaiStream _io, KaitaiStruct _parent, EnvisatStateVector _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.time = new String(this._io.readBytes(27), StandardCharsets.ISO_8859_1);
        this.blank1 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank1, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank1, this._io, "/seq/1");
        }
        this.ut1MinusUtc = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
        this.blank2 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank2, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank2, this._io, "/seq/3");
        }
        this.absoluteOrbit = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.blank3 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank3, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank3, this._io, "/seq/5");
        }
        this.x = new String(this._io.readBytes(12), StandardCharsets.ISO_8859_1);
        this.blank4 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank4, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank4, this._io, "/seq/7");
        }
        this.y = new String(this._io.readBytes(12), StandardCharsets.ISO_8859_1);
        this.blank5 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank5, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank5, this._io, "/seq/9");
        }
        this.z = new String(this._io.readBytes(12), StandardCharsets.ISO_8859_1);
        this.blank6 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank6, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank6, this._io, "/seq/11");
        }
        this.vx = new String(this._io.readBytes(12), StandardCharsets.ISO_8859_1);
        this.blank7 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank7, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank7, this._io, "/seq/13");
        }
        this.vy = new String(this._io.readBytes(12), StandardCharsets.ISO_8859_1);
        this.blank8 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank8, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank8, this._io, "/seq/15");
        }
        this.vz = new String(this._io.readBytes(12), StandardCharsets.ISO_8859_1);
        this.blank9 = this._io.readBytes(1);
        if (!(Arrays.equals(this.blank9, new byte[] { 32 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 32 }, this.blank9, this._io, "/seq/17");
        }
        this.quality = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.newline = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline, this._io, "/seq/19");
        }
    }

    public void _fetchInstances() {
    }
    private String time;
    private byte[] blank1;
    private String ut1MinusUtc;
    private byte[] blank2;
    private String absoluteOrbit;
    private byte[] blank3;
    private String x;
    private byte[] blank4;
    private String y;
    private byte[] blank5;
    private String z;
    private byte[] blank6;
    private String vx;
    private byte[] blank7;
    private String vy;
    private byte[] blank8;
    private String vz;
    private byte[] blank9;
    private String quality;
    private byte[] newline;
    private EnvisatStateVector _root;
    private KaitaiStruct _parent;

    /**
     * Epoch, in UTC.
     */
    public String time() { return time; }
    public byte[] blank1() { return blank1; }

    /**
     * How far the Earth's rotation is ahead of UTC.
     */
    public String ut1MinusUtc() { return ut1MinusUtc; }
    public byte[] blank2() { return blank2; }

    /**
     * Orbit since launch. It rises at the ascending node.
     */
    public String absoluteOrbit() { return absoluteOrbit; }
    public byte[] blank3() { return blank3; }

    /**
     * Earth-fixed x of the satellite.
     */
    public String x() { return x; }
    public byte[] blank4() { return blank4; }

    /**
     * Earth-fixed y of the satellite.
     */
    public String y() { return y; }
    public byte[] blank5() { return blank5; }

    /**
     * Earth-fixed z of the satellite.
     */
    public String z() { return z; }
    public byte[] blank6() { return blank6; }

    /**
     * Velocity along x, relative to the Earth-fixed frame.
     */
    public String vx() { return vx; }
    public byte[] blank7() { return blank7; }

    /**
     * Velocity along y, relative to the Earth-fixed frame.
     */
    public String vy() { return vy; }
    public byte[] blank8() { return blank8; }

    /**
     * Velocity along z, relative to the Earth-fixed frame.
     */
    public String vz() { return vz; }
    public byte[] blank9() { return blank9; }

    /**
     * How the state was obtained. The specification leaves these six characters
     * open; the codes are those of DORIS files.
     */
    public String quality() { return quality; }
    public byte[] newline() { return newline; }
    public EnvisatStateVector _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
