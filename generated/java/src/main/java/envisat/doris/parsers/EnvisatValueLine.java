// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;


/**
 * A line `KEYWORD=value<unit>`.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers"
 */
public class EnvisatValueLine extends KaitaiStruct {

    public EnvisatValueLine(KaitaiStream _io, String keyword, int lenValue, String unitTag) {
        this(_io, null, null, keyword, lenValue, unitTag);
    }

    public EnvisatValueLine(KaitaiStream _io, KaitaiStruct _parent, String keyword, int lenValue, String unitTag) {
        this(_io, _parent, null, keyword, lenValue, unitTag);
    }

    public EnvisatValueLine(KaitaiStream _io, KaitaiStruct _parent, EnvisatValueLine _root, String keyword, int lenValue, String unitTag) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.keyword = keyword;
        this.lenValue = lenValue;
        this.unitTag = unitTag;
        _read();
    }
    private void _read() {
        this.opening = new String(this._io.readBytes(keyword().length() + 1), StandardCharsets.ISO_8859_1);
        if (!(this.opening.equals(keyword() + "="))) {
            throw new KaitaiStream.ValidationNotEqualError(keyword() + "=", this.opening, this._io, "/seq/0");
        }
        this.value = new String(this._io.readBytes(lenValue()), StandardCharsets.ISO_8859_1);
        this.closing = new String(this._io.readBytes(unitTag().length() + 1), StandardCharsets.ISO_8859_1);
        if (!(this.closing.equals(unitTag() + "\n"))) {
            throw new KaitaiStream.ValidationNotEqualError(unitTag() + "\n", this.closing, this._io, "/seq/2");
        }
    }

    public void _fetchInstances() {
    }
    private String opening;
    private String value;
    private String closing;
    private String keyword;
    private int lenValue;
    private String unitTag;
    private EnvisatValueLine _root;
    private KaitaiStruct _parent;
    public String opening() { return opening; }

    /**
     * The number or code, as written.
     */
    public String value() { return value; }
    public String closing() { return closing; }

    /**
     * What the line must begin with.
     */
    public String keyword() { return keyword; }

    /**
     * Width of the value.
     */
    public int lenValue() { return lenValue; }

    /**
     * What follows the value, angle brackets included; may be empty.
     */
    public String unitTag() { return unitTag; }
    public EnvisatValueLine _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
