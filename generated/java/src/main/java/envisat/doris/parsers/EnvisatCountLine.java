// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * A line `KEYWORD=value<unit>` whose number the framing depends on.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers"
 */
public class EnvisatCountLine extends KaitaiStruct {

    public EnvisatCountLine(KaitaiStream _io, String keyword, int lenValue, String unitTag) {
        this(_io, null, null, keyword, lenValue, unitTag);
    }

    public EnvisatCountLine(KaitaiStream _io, KaitaiStruct _parent, String keyword, int lenValue, String unitTag) {
        this(_io, _parent, null, keyword, lenValue, unitTag);
    }

    public EnvisatCountLine(KaitaiStream _io, KaitaiStruct _parent, EnvisatCountLine _root, String keyword, int lenValue, String unitTag) {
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
        KaitaiStream _io_value = this._io.substream(lenValue());
        this.value = new EnvisatInteger(_io_value);
        this.unit = new String(KaitaiStream.bytesStripRight(this._io.readBytes(unitTag().length()), (byte) 32), StandardCharsets.ISO_8859_1);
        if (!( ((this.unit.equals(unitTag())) || (this.unit.equals(""))) )) {
            throw new KaitaiStream.ValidationNotAnyOfError(this.unit, this._io, "/seq/2");
        }
        this.newline = this._io.readBytes(1);
        if (!(Arrays.equals(this.newline, new byte[] { 10 }))) {
            throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline, this._io, "/seq/3");
        }
    }

    public void _fetchInstances() {
        this.value._fetchInstances();
    }
    private String opening;
    private EnvisatInteger value;
    private String unit;
    private byte[] newline;
    private String keyword;
    private int lenValue;
    private String unitTag;
    private EnvisatCountLine _root;
    private KaitaiStruct _parent;
    public String opening() { return opening; }

    /**
     * The number, as written and converted.
     */
    public EnvisatInteger value() { return value; }

    /**
     * The unit tag. It may be blank, like the number.
     */
    public String unit() { return unit; }
    public byte[] newline() { return newline; }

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
    public EnvisatCountLine _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
