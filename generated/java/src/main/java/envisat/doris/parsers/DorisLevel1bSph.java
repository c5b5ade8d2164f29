// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;


/**
 * The 98 bytes between the MPH and the three DSDs of DOR_DOP_1P.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1-1"
 */
public class DorisLevel1bSph extends KaitaiStruct {
    public static DorisLevel1bSph fromFile(String fileName) throws IOException {
        return new DorisLevel1bSph(new ByteBufferKaitaiStream(fileName));
    }

    public DorisLevel1bSph(KaitaiStream _io) {
        this(_io, null, null);
    }

    public DorisLevel1bSph(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public DorisLevel1bSph(KaitaiStream _io, KaitaiStruct _parent, DorisLevel1bSph _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.sphDescriptor = new EnvisatQuotedLine(this._io, "SPH_DESCRIPTOR", 28);
        this.spare1 = new EnvisatSpareLine(this._io, 51);
    }

    public void _fetchInstances() {
        this.sphDescriptor._fetchInstances();
        this.spare1._fetchInstances();
    }
    private EnvisatQuotedLine sphDescriptor;
    private EnvisatSpareLine spare1;
    private DorisLevel1bSph _root;
    private KaitaiStruct _parent;

    /**
     * Specified as `DORIS_LEVEL_1B_PRODUCT`.
     */
    public EnvisatQuotedLine sphDescriptor() { return sphDescriptor; }
    public EnvisatSpareLine spare1() { return spare1; }
    public DorisLevel1bSph _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
