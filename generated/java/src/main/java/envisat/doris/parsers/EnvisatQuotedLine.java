// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * A line `KEYWORD="value"`. The value is padded with blanks.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers"
 */
public class EnvisatQuotedLine extends KaitaiStruct {

    public EnvisatQuotedLine(KaitaiStream _io, String keyword, int lenValue) {
        this(_io, null, null, keyword, lenValue);
    }

    public EnvisatQuotedLine(KaitaiStream _io, KaitaiStruct _parent, String keyword, int lenValue) {
        this(_io, _parent, null, keyword, lenValue);
    }

    public EnvisatQuotedLine(KaitaiStream _io, KaitaiStruct _parent, EnvisatQuotedLine _root, String keyword, int lenValue) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.keyword = keyword;
        this.lenValue = lenValue;
        _read();
    }
    private void _read() {
        this.opening = new String(this._io.readBytes(keyword().length() + 2), StandardCharsets.ISO_8859_1);
        if (!(this.opening.equals(keyword() + "=\""))) {
            throw new KaitaiStream.ValidationNotEqualError(keyword() + "=\"", this.opening, this._io, "/seq/0");
        }
        this.value = new String(KaitaiStream.bytesStripRight(this._io.readBytes(lenValue()), (byte) 32), StandardCharsets.ISO_8859_1);
        this.closing = this._io.readBytes(2);
        if (!(Arrays.equals(this.closing, new byte[] { 34, 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 34, 10 }, this.closing, this._io, "/seq/2");
        }
    }

    public void _fetchInstances() {
    }
    private String opening;
    private String value;
    private byte[] closing;
    private String keyword;
    private int lenValue;
    private EnvisatQuotedLine _root;
    private KaitaiStruct _parent;
    public String opening() { return opening; }

    /**
     * The text, less its trailing blanks.
     */
    public String value() { return value; }
    public byte[] closing() { return closing; }

    /**
     * What the line must begin with.
     */
    public String keyword() { return keyword; }

    /**
     * Width between the quotes.
     */
    public int lenValue() { return lenValue; }
    public EnvisatQuotedLine _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
