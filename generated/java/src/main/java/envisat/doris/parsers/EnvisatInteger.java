// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ArrayList;


/**
 * Blanks, a sign, digits and more blanks, filling the stream. All are optional,
 * but a sign needs digits. A field of blanks is 0. Anything else is an error, as
 * is a number of more than 15 digits, which JavaScript would round.
 * 
 * A plain `.to_i` would differ by language: Java and Go reject leading blanks,
 * and JavaScript reads `12x4` as 12. So the digits are found and checked first.
 * @see "PO-RS-MDA-GS-2009, Annex A (Product Data Conventions)"
 */
public class EnvisatInteger extends KaitaiStruct {
    public static EnvisatInteger fromFile(String fileName) throws IOException {
        return new EnvisatInteger(new ByteBufferKaitaiStream(fileName));
    }

    public EnvisatInteger(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatInteger(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatInteger(KaitaiStream _io, KaitaiStruct _parent, EnvisatInteger _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.text = new String(KaitaiStream.bytesStripRight(this._io.readBytesFull(), (byte) 32), StandardCharsets.ISO_8859_1);
        {
            String _it = this.text;
            if (!( ((_it.equals("")) || (isValid())) )) {
                throw new KaitaiStream.ValidationExprError(this.text, this._io, "/seq/0");
            }
        }
    }

    public void _fetchInstances() {
        digits();
        if (this.digits != null) {
        }
        leadingBytes();
        if (this.leadingBytes != null) {
            for (int i = 0; i < this.leadingBytes.size(); i++) {
            }
        }
    }
    private byte[] digits;

    /**
     * The field without its blanks and sign.
     */
    public byte[] digits() {
        if (this.digits != null)
            return this.digits;
        if (!text().equals("")) {
            long _pos = this._io.pos();
            this._io.seek(( ((leadingBytes().get(leadingBytes().size() - 1) == 43) || (leadingBytes().get(leadingBytes().size() - 1) == 45))  ? leadingBytes().size() : leadingBytes().size() - 1));
            this.digits = KaitaiStream.bytesStripRight(this._io.readBytesFull(), (byte) 32);
            this._io.seek(_pos);
        }
        return this.digits;
    }
    private Boolean isValid;

    /**
     * Whether the field is blank, or holds a number that fits.
     */
    public Boolean isValid() {
        if (this.isValid != null)
            return this.isValid;
        this.isValid = (text().equals("") ? true : (digits().length == 0 ? false : ( ((KaitaiStream.byteArrayMin(digits()) < 48) || (KaitaiStream.byteArrayMax(digits()) > 57))  ? false : (digits().length <= 15 ? true : Long.parseLong(text().substring(leadingBytes().size() - 1, text().length() - 15), 10) == 0))));
        return this.isValid;
    }
    private List<Integer> leadingBytes;

    /**
     * The leading blanks, and the character after them.
     */
    public List<Integer> leadingBytes() {
        if (this.leadingBytes != null)
            return this.leadingBytes;
        if (!text().equals("")) {
            long _pos = this._io.pos();
            this._io.seek(0);
            this.leadingBytes = new ArrayList<Integer>();
            {
                int _it;
                int i = 0;
                do {
                    _it = this._io.readU1();
                    this.leadingBytes.add(_it);
                    i++;
                } while (!(_it != 32));
            }
            this._io.seek(_pos);
        }
        return this.leadingBytes;
    }
    private Long number;

    /**
     * What the text says.
     */
    public Long number() {
        if (this.number != null)
            return this.number;
        if (isValid()) {
            this.number = ((Number) (((Number) (Long.parseLong((text().equals("") ? "0" : text().substring(leadingBytes().size() - 1, text().length())), 10))).longValue())).longValue();
        }
        return this.number;
    }
    private String text;
    private EnvisatInteger _root;
    private KaitaiStruct _parent;

    /**
     * The field as written, less its trailing blanks.
     */
    public String text() { return text; }
    public EnvisatInteger _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
