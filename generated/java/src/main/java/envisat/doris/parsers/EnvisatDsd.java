// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Map;
import java.util.HashMap;


/**
 * 280 bytes that locate one data set in this file, or name another file. A blank
 * number counts as 0. Whether data are present follows from the sizes, never
 * from `filename`.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures), data set descriptor"
 */
public class EnvisatDsd extends KaitaiStruct {
    public static EnvisatDsd fromFile(String fileName) throws IOException {
        return new EnvisatDsd(new ByteBufferKaitaiStream(fileName));
    }

    public enum Role {
        ANNOTATION(65),
        GLOBAL_ANNOTATION(71),
        MEASUREMENT(77),
        REFERENCE(82);

        private final long id;
        Role(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Role> byId = new HashMap<Long, Role>(4);
        static {
            for (Role e : Role.values())
                byId.put(e.id(), e);
        }
        public static Role byId(long id) { return byId.get(id); }
    }

    public EnvisatDsd(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatDsd(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatDsd(KaitaiStream _io, KaitaiStruct _parent, EnvisatDsd _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.name = new EnvisatQuotedLine(this._io, "DS_NAME", 28);
        this.kind = new EnvisatValueLine(this._io, "DS_TYPE", 1, "");
        this.filename = new EnvisatQuotedLine(this._io, "FILENAME", 62);
        this.ofsData = new EnvisatCountLine(this._io, "DS_OFFSET", 21, "<bytes>");
        this.lenData = new EnvisatCountLine(this._io, "DS_SIZE", 21, "<bytes>");
        this.numRecords = new EnvisatCountLine(this._io, "NUM_DSR", 11, "");
        this.lenRecord = new EnvisatCountLine(this._io, "DSR_SIZE", 11, "<bytes>");
        this.spare1 = new EnvisatSpareLine(this._io, 32);
    }

    public void _fetchInstances() {
        this.name._fetchInstances();
        this.kind._fetchInstances();
        this.filename._fetchInstances();
        this.ofsData._fetchInstances();
        this.lenData._fetchInstances();
        this.numRecords._fetchInstances();
        this.lenRecord._fetchInstances();
        this.spare1._fetchInstances();
    }
    private Boolean isReference;

    /**
     * Whether this DSD names another file, and so has no data here.
     */
    public Boolean isReference() {
        if (this.isReference != null)
            return this.isReference;
        this.isReference = kind().value().equals("R");
        return this.isReference;
    }
    private String referencedFile;

    /**
     * FILENAME if this is a reference; otherwise empty.
     */
    public String referencedFile() {
        if (this.referencedFile != null)
            return this.referencedFile;
        this.referencedFile = (isReference() ? filename().value() : "");
        return this.referencedFile;
    }
    private EnvisatQuotedLine name;
    private EnvisatValueLine kind;
    private EnvisatQuotedLine filename;
    private EnvisatCountLine ofsData;
    private EnvisatCountLine lenData;
    private EnvisatCountLine numRecords;
    private EnvisatCountLine lenRecord;
    private EnvisatSpareLine spare1;
    private EnvisatDsd _root;
    private KaitaiStruct _parent;

    /**
     * What the data set holds.
     */
    public EnvisatQuotedLine name() { return name; }

    /**
     * Role of the data set.
     */
    public EnvisatValueLine kind() { return kind; }

    /**
     * For a reference, the PRODUCT of the other file, or `NOT USED`, or
     * `MISSING`. Real orbit files say `NOT USED` on the DSD that holds all their
     * data.
     */
    public EnvisatQuotedLine filename() { return filename; }

    /**
     * Start of the data set, from the first byte of the file.
     */
    public EnvisatCountLine ofsData() { return ofsData; }

    /**
     * Size of the data set.
     */
    public EnvisatCountLine lenData() { return lenData; }

    /**
     * Number of records.
     */
    public EnvisatCountLine numRecords() { return numRecords; }

    /**
     * Size of one record; -1 if records vary in size.
     */
    public EnvisatCountLine lenRecord() { return lenRecord; }
    public EnvisatSpareLine spare1() { return spare1; }
    public EnvisatDsd _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
