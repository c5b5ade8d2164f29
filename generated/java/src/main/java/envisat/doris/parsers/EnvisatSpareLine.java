// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Arrays;


/**
 * A line kept free for later use.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers"
 */
public class EnvisatSpareLine extends KaitaiStruct {

    public EnvisatSpareLine(KaitaiStream _io, int lenBlanks) {
        this(_io, null, null, lenBlanks);
    }

    public EnvisatSpareLine(KaitaiStream _io, KaitaiStruct _parent, int lenBlanks) {
        this(_io, _parent, null, lenBlanks);
    }

    public EnvisatSpareLine(KaitaiStream _io, KaitaiStruct _parent, EnvisatSpareLine _root, int lenBlanks) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.lenBlanks = lenBlanks;
        _read();
    }
    private void _read() {
        this.blanks = this._io.readBytes(lenBlanks());
        this.newline = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline, this._io, "/seq/1");
        }
    }

    public void _fetchInstances() {
    }
    private byte[] blanks;
    private byte[] newline;
    private int lenBlanks;
    private EnvisatSpareLine _root;
    private KaitaiStruct _parent;

    /**
     * Not checked, since other missions put lines of their own here.
     */
    public byte[] blanks() { return blanks; }
    public byte[] newline() { return newline; }

    /**
     * Width of the line, without its newline.
     */
    public int lenBlanks() { return lenBlanks; }
    public EnvisatSpareLine _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
