// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * The 31 bytes of DOR_CON_AX that name the models used in processing.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.1-1"
 */
public class DorisModels extends KaitaiStruct {
    public static DorisModels fromFile(String fileName) throws IOException {
        return new DorisModels(new ByteBufferKaitaiStream(fileName));
    }

    public DorisModels(KaitaiStream _io) {
        this(_io, null, null);
    }

    public DorisModels(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public DorisModels(KaitaiStream _io, KaitaiStruct _parent, DorisModels _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.potentialModel = new String(KaitaiStream.bytesStripRight(this._io.readBytes(10), (byte) 32), StandardCharsets.ISO_8859_1);
        this.oceanTideModel = new String(KaitaiStream.bytesStripRight(this._io.readBytes(10), (byte) 32), StandardCharsets.ISO_8859_1);
        this.atmosphereModel = new String(KaitaiStream.bytesStripRight(this._io.readBytes(10), (byte) 32), StandardCharsets.ISO_8859_1);
        this.newline = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline, this._io, "/seq/3");
        }
    }

    public void _fetchInstances() {
    }
    private String potentialModel;
    private String oceanTideModel;
    private String atmosphereModel;
    private byte[] newline;
    private DorisModels _root;
    private KaitaiStruct _parent;

    /**
     * Name of the gravity field (geoid).
     */
    public String potentialModel() { return potentialModel; }

    /**
     * Name of the model of the tides.
     */
    public String oceanTideModel() { return oceanTideModel; }

    /**
     * Name of the model of the atmosphere.
     */
    public String atmosphereModel() { return atmosphereModel; }
    public byte[] newline() { return newline; }
    public DorisModels _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
