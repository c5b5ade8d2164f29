// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;


/**
 * The 98 bytes between the MPH and the DSDs of an auxiliary file.
 * @see "PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), auxiliary data SPH"
 */
public class EnvisatAuxiliarySph extends KaitaiStruct {
    public static EnvisatAuxiliarySph fromFile(String fileName) throws IOException {
        return new EnvisatAuxiliarySph(new ByteBufferKaitaiStream(fileName));
    }

    public EnvisatAuxiliarySph(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatAuxiliarySph(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatAuxiliarySph(KaitaiStream _io, KaitaiStruct _parent, EnvisatAuxiliarySph _root) {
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
    private EnvisatAuxiliarySph _root;
    private KaitaiStruct _parent;

    /**
     * Kind of file, in the producer's words.
     */
    public EnvisatQuotedLine sphDescriptor() { return sphDescriptor; }
    public EnvisatSpareLine spare1() { return spare1; }
    public EnvisatAuxiliarySph _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
