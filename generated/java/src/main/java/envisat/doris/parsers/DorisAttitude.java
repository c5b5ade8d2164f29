// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * 63 bytes of DOR_CON_AX for each period in one attitude mode.
 * 
 * The specification gives neither the epoch nor the time scale of its Julian
 * days. They are taken to be CNES days, counted from 1950-01-01.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.3-1"
 */
public class DorisAttitude extends KaitaiStruct {
    public static DorisAttitude fromFile(String fileName) throws IOException {
        return new DorisAttitude(new ByteBufferKaitaiStream(fileName));
    }

    public DorisAttitude(KaitaiStream _io) {
        this(_io, null, null);
    }

    public DorisAttitude(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public DorisAttitude(KaitaiStream _io, KaitaiStruct _parent, DorisAttitude _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.startDay = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.startSecond = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.stopDay = new String(this._io.readBytes(6), StandardCharsets.ISO_8859_1);
        this.stopSecond = new String(this._io.readBytes(15), StandardCharsets.ISO_8859_1);
        this.mode = new String(KaitaiStream.bytesStripRight(this._io.readBytes(20), (byte) 32), StandardCharsets.ISO_8859_1);
        this.newline = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline, this._io, "/seq/5");
        }
    }

    public void _fetchInstances() {
    }
    private String startDay;
    private String startSecond;
    private String stopDay;
    private String stopSecond;
    private String mode;
    private byte[] newline;
    private DorisAttitude _root;
    private KaitaiStruct _parent;

    /**
     * Julian day on which the mode begins.
     */
    public String startDay() { return startDay; }

    /**
     * Time since that day's midnight.
     */
    public String startSecond() { return startSecond; }

    /**
     * Julian day on which the mode ends.
     */
    public String stopDay() { return stopDay; }

    /**
     * Time since that day's midnight.
     */
    public String stopSecond() { return stopSecond; }

    /**
     * Name of the attitude law.
     */
    public String mode() { return mode; }
    public byte[] newline() { return newline; }
    public DorisAttitude _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
