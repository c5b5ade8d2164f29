// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Map;
import java.util.HashMap;


/**
 * Chooses a record type from the product id, the data set's name and its record
 * size together. The id alone is not enough: CNES gave DOR_POR_AX to files of
 * another layout too. This type reads no bytes.
 * @see "PO-RS-MDA-GS-2009, Volumes 6, 9 and 16, data set descriptors"
 */
public class EnvisatRecordKind extends KaitaiStruct {

    public enum Record {
        OTHER(0),
        STATE_VECTOR(1),
        OBSERVATION(2),
        OBSERVATION_LINE(3),
        MODELS(4),
        MACROMODELS(5),
        ATTITUDE(6),
        STATION(7),
        CHARACTERIZATION(8),
        DOPPLER_PACKET(9),
        NAVIGATOR_PACKET(10);

        private final long id;
        Record(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Record> byId = new HashMap<Long, Record>(11);
        static {
            for (Record e : Record.values())
                byId.put(e.id(), e);
        }
        public static Record byId(long id) { return byId.get(id); }
    }

    public EnvisatRecordKind(KaitaiStream _io, String productId, String name, long lenRecord) {
        this(_io, null, null, productId, name, lenRecord);
    }

    public EnvisatRecordKind(KaitaiStream _io, KaitaiStruct _parent, String productId, String name, long lenRecord) {
        this(_io, _parent, null, productId, name, lenRecord);
    }

    public EnvisatRecordKind(KaitaiStream _io, KaitaiStruct _parent, EnvisatRecordKind _root, String productId, String name, long lenRecord) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.productId = productId;
        this.name = name;
        this.lenRecord = lenRecord;
        _read();
    }
    private void _read() {
    }

    public void _fetchInstances() {
    }
    private EnvisatRecordKind.Record kind;

    /**
     * The record type to read the data set with.
     */
    public EnvisatRecordKind.Record kind() {
        if (this.kind != null)
            return this.kind;
        this.kind = ( (( (( ((productId().equals("DOR_VOR_AX")) && (name().equals("DORIS PRECISE ORBIT"))) ) || ( ((productId().equals("DOR_POR_AX")) && (name().equals("DORIS PRELIMINARY ORBIT"))) ) || ( ((productId().equals("AUX_FRO_AX")) && (name().equals("FOS Restituted Orbit"))) ) || ( ((productId().equals("AUX_FRO_AX")) && (name().equals("FOS RESTITUTED ORBIT"))) ) || ( ((productId().equals("AUX_FPO_AX")) && (name().equals("FOS_PRELIMINARY_OSV_MDS"))) )) ) && ( ((lenRecord() == 129) || (lenRecord() == 0)) ))  ? Record.STATE_VECTOR : ( ((productId().equals("DOR_DOP_1P")) && (name().equals("DORIS_LEVEL_1B_DATA_SET")) && ( ((lenRecord() == 97) || (lenRecord() == 0)) ))  ? Record.OBSERVATION : ( ((productId().equals("DOR_DOP_1P")) && (name().equals("DORIS_LEVEL_1B_DATA_SET")) && (lenRecord() == 98))  ? Record.OBSERVATION_LINE : ( ((productId().equals("DOR_CON_AX")) && (name().equals("DOR_MODELS_DATA")) && ( ((lenRecord() == 31) || (lenRecord() == 0)) ))  ? Record.MODELS : ( ((productId().equals("DOR_CON_AX")) && (name().equals("DOR_SAT_MACROMODELS_DATA")) && ( ((lenRecord() == 396) || (lenRecord() == 0)) ))  ? Record.MACROMODELS : ( ((productId().equals("DOR_CON_AX")) && (name().equals("DOR_SAT_ATT_DATA")) && ( ((lenRecord() == 63) || (lenRecord() == 0)) ))  ? Record.ATTITUDE : ( ((productId().equals("DOR_CON_AX")) && (name().equals("DOR_STATIONS_DATA")) && ( ((lenRecord() == 319) || (lenRecord() == 0)) ))  ? Record.STATION : ( ((productId().equals("DOR_INS_AX")) && (name().equals("DOR_CHARACTERIZATION_DATA")) && ( ((lenRecord() == 304) || (lenRecord() == 0)) ))  ? Record.CHARACTERIZATION : ( ((productId().equals("DOR_DOP_0P")) && (name().equals("DORIS_SOURCE_PACKETS")) && ( ((lenRecord() == 1332) || (lenRecord() == 0)) ))  ? Record.DOPPLER_PACKET : ( ((productId().equals("DOR_NAV_0P")) && (name().equals("DORIS_SOURCE_PACKETS")) && ( ((lenRecord() == 1332) || (lenRecord() == 0)) ))  ? Record.NAVIGATOR_PACKET : Record.OTHER))))))))));
        return this.kind;
    }
    private String productId;
    private String name;
    private long lenRecord;
    private EnvisatRecordKind _root;
    private KaitaiStruct _parent;

    /**
     * First ten characters of PRODUCT.
     */
    public String productId() { return productId; }

    /**
     * DS_NAME without padding, as specified or in upper case.
     */
    public String name() { return name; }

    /**
     * DSR_SIZE. An empty data set need not give one, and has 0.
     */
    public long lenRecord() { return lenRecord; }
    public EnvisatRecordKind _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
