// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Map;
import java.util.HashMap;
import java.util.ArrayList;
import java.util.List;
import java.nio.charset.StandardCharsets;


/**
 * Opens any product in the framing of ESA's ENVISAT mission: a main product
 * header (MPH), a specific one (SPH) that ends in data set descriptors (DSDs),
 * and the data sets. A data set is read only when asked for, so a file cut after
 * its headers still shows them. DORIS and orbit data sets give `records`; all
 * others give `data`, as bytes.
 * 
 * Numbers written as text stay text, except for the offsets, sizes and counts
 * that the framing needs. Each field's `-form`, `-unit`, `-scale` and `-enum`
 * say how to convert it. Text is ASCII, read as ISO-8859-1 so that a stray byte
 * is no error.
 * @see "PO-RS-MDA-GS-2009, Volume 5 (Product Structures)"
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B"
 */
public class EnvisatProduct extends KaitaiStruct {
    public static EnvisatProduct fromFile(String fileName) throws IOException {
        return new EnvisatProduct(new ByteBufferKaitaiStream(fileName));
    }

    public enum SphLayout {
        OTHER(0),
        AUXILIARY(1),
        LEVEL1B(2),
        LEVEL0(3);

        private final long id;
        SphLayout(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, SphLayout> byId = new HashMap<Long, SphLayout>(4);
        static {
            for (SphLayout e : SphLayout.values())
                byId.put(e.id(), e);
        }
        public static SphLayout byId(long id) { return byId.get(id); }
    }

    public EnvisatProduct(KaitaiStream _io) {
        this(_io, null, null);
    }

    public EnvisatProduct(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public EnvisatProduct(KaitaiStream _io, KaitaiStruct _parent, EnvisatProduct _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.mph = new EnvisatMph(this._io);
        {
            EnvisatMph _it = this.mph;
            if (!( ((_it.numDsds().value().number() >= 0) && (_it.numDsds().value().number() * 280 <= _it.lenSph().value().number()) && (_it.lenSph().value().number() <= _io().size()) && ( ((_it.lenDsd().value().number() == 280) || (_it.numDsds().value().number() == 0)) )) )) {
                throw new KaitaiStream.ValidationExprError(this.mph, this._io, "/seq/0");
            }
        }
        this.sphKey = new SphSelector(this._io, this, _root, mph().productId(), lenSph());
        {
            SphLayout on = sphKind();
            if (on != null) {
                switch (sphKind()) {
                case AUXILIARY: {
                    KaitaiStream _io_sph = this._io.substream(lenSph());
                    this.sph = new EnvisatAuxiliarySph(_io_sph);
                    break;
                }
                case LEVEL0: {
                    KaitaiStream _io_sph = this._io.substream(lenSph());
                    this.sph = new EnvisatLevel0Sph(_io_sph);
                    break;
                }
                case LEVEL1B: {
                    KaitaiStream _io_sph = this._io.substream(lenSph());
                    this.sph = new DorisLevel1bSph(_io_sph);
                    break;
                }
                default: {
                    KaitaiStream _io_sph = this._io.substream(lenSph());
                    this.sph = new OtherSph(_io_sph, this, _root);
                    break;
                }
                }
            } else {
                KaitaiStream _io_sph = this._io.substream(lenSph());
                this.sph = new OtherSph(_io_sph, this, _root);
            }
        }
        this.dataSets = new ArrayList<DataSet>();
        for (int i = 0; i < mph().numDsds().value().number(); i++) {
            KaitaiStream _io_dataSets = this._io.substream(mph().lenDsd().value().number());
            this.dataSets.add(new DataSet(_io_dataSets, this, _root));
        }
    }

    public void _fetchInstances() {
        this.mph._fetchInstances();
        this.sphKey._fetchInstances();
        {
            SphLayout on = sphKind();
            if (on != null) {
                switch (sphKind()) {
                case AUXILIARY: {
                    ((EnvisatAuxiliarySph) (this.sph))._fetchInstances();
                    break;
                }
                case LEVEL0: {
                    ((EnvisatLevel0Sph) (this.sph))._fetchInstances();
                    break;
                }
                case LEVEL1B: {
                    ((DorisLevel1bSph) (this.sph))._fetchInstances();
                    break;
                }
                default: {
                    ((OtherSph) (this.sph))._fetchInstances();
                    break;
                }
                }
            } else {
                ((OtherSph) (this.sph))._fetchInstances();
            }
        }
        for (int i = 0; i < this.dataSets.size(); i++) {
            this.dataSets.get(((Number) (i)).intValue())._fetchInstances();
        }
    }

    /**
     * A DSD with the data that it points to, or a spare DSD.
     * @see "Volume 5, data set descriptor"
     */
    public static class DataSet extends KaitaiStruct {
        public static DataSet fromFile(String fileName) throws IOException {
            return new DataSet(new ByteBufferKaitaiStream(fileName));
        }

        public DataSet(KaitaiStream _io) {
            this(_io, null, null);
        }

        public DataSet(KaitaiStream _io, EnvisatProduct _parent) {
            this(_io, _parent, null);
        }

        public DataSet(KaitaiStream _io, EnvisatProduct _parent, EnvisatProduct _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            if (!(isSpare())) {
                this.dsd = new EnvisatDsd(this._io);
            }
            if (isSpare()) {
                this.spare = new SpareDsd(this._io, this, _root);
            }
        }

        public void _fetchInstances() {
            if (!(isSpare())) {
                this.dsd._fetchInstances();
            }
            if (isSpare()) {
                this.spare._fetchInstances();
            }
            body();
            if (this.body != null) {
                this.body._fetchInstances();
            }
            firstByte();
            if (this.firstByte != null) {
            }
            recordKind();
            if (this.recordKind != null) {
                this.recordKind._fetchInstances();
            }
        }
        private DataSetBody body;

        /**
         * What `records` and `data` come from.
         */
        public DataSetBody body() {
            if (this.body != null)
                return this.body;
            if (hasData()) {
                KaitaiStream io = _root()._io();
                long _pos = io.pos();
                io.seek(( ((dsd().ofsData().value().number() >= 0) && (dsd().ofsData().value().number() <= _root()._io().size()))  ? dsd().ofsData().value().number() : ((long) 0)));
                this.body = new DataSetBody(io, this, _root);
                io.seek(_pos);
            }
            return this.body;
        }
        private byte[] data;

        /**
         * The data set, if its record type is not known.
         */
        public byte[] data() {
            if (this.data != null)
                return this.data;
            if ( ((hasData()) && (!(hasRecords()))) ) {
                this.data = body().data();
            }
            return this.data;
        }
        private Integer firstByte;

        /**
         * The `D` of DS_NAME, or a blank.
         */
        public Integer firstByte() {
            if (this.firstByte != null)
                return this.firstByte;
            long _pos = this._io.pos();
            this._io.seek(0);
            this.firstByte = this._io.readU1();
            this._io.seek(_pos);
            return this.firstByte;
        }
        private Boolean hasData;

        /**
         * Whether any bytes of this file belong to the data set.
         */
        public Boolean hasData() {
            if (this.hasData != null)
                return this.hasData;
            this.hasData = (isSpare() ? false :  ((!(dsd().isReference())) && (dsd().lenData().value().number() != 0)) );
            return this.hasData;
        }
        private Boolean hasRecords;

        /**
         * Whether the data set is in this file, and of a known record type.
         */
        public Boolean hasRecords() {
            if (this.hasRecords != null)
                return this.hasRecords;
            this.hasRecords = (hasData() ? recordKind().kind() != EnvisatRecordKind.Record.OTHER : false);
            return this.hasRecords;
        }
        private Boolean isSpare;

        /**
         * Whether this DSD only keeps a place free.
         */
        public Boolean isSpare() {
            if (this.isSpare != null)
                return this.isSpare;
            this.isSpare = firstByte() == 32;
            return this.isSpare;
        }
        private EnvisatRecordKind recordKind;

        /**
         * Which record type applies.
         */
        public EnvisatRecordKind recordKind() {
            if (this.recordKind != null)
                return this.recordKind;
            if (hasData()) {
                this.recordKind = new EnvisatRecordKind(this._io, _root().mph().productId(), dsd().name().value(), dsd().lenRecord().value().number());
            }
            return this.recordKind;
        }
        private List<KaitaiStruct> records;

        /**
         * The data set, if its record type is known.
         */
        public List<KaitaiStruct> records() {
            if (this.records != null)
                return this.records;
            if (hasRecords()) {
                this.records = body().records();
            }
            return this.records;
        }
        private EnvisatDsd dsd;
        private SpareDsd spare;
        private EnvisatProduct _root;
        private EnvisatProduct _parent;

        /**
         * Name and place of the data.
         */
        public EnvisatDsd dsd() { return dsd; }

        /**
         * It can stand anywhere in the list.
         */
        public SpareDsd spare() { return spare; }
        public EnvisatProduct _root() { return _root; }
        public EnvisatProduct _parent() { return _parent; }
    }

    /**
     * The bytes that a DSD points to. They have a type of their own so that they
     * are kept only if read whole: a repeated instance that fails would give the
     * records before the damage, and no error, when asked again.
     * @see "Volume 5, data set structure"
     */
    public static class DataSetBody extends KaitaiStruct {
        public static DataSetBody fromFile(String fileName) throws IOException {
            return new DataSetBody(new ByteBufferKaitaiStream(fileName));
        }

        public DataSetBody(KaitaiStream _io) {
            this(_io, null, null);
        }

        public DataSetBody(KaitaiStream _io, EnvisatProduct.DataSet _parent) {
            this(_io, _parent, null);
        }

        public DataSetBody(KaitaiStream _io, EnvisatProduct.DataSet _parent, EnvisatProduct _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.offsetCheck = this._io.readBytes(0);
            {
                byte[] _it = this.offsetCheck;
                if (!( ((_it.length == 0) && (_io().pos() >= 1247 + _root().mph().lenSph().value().number())) )) {
                    throw new KaitaiStream.ValidationExprError(this.offsetCheck, this._io, "/types/data_set_body/seq/0");
                }
            }
            this.sizeCheck = this._io.readBytes(0);
            {
                byte[] _it = this.sizeCheck;
                if (!( ((_it.length == 0) && (lenData() > 0) && ((_parent().hasRecords() ? lenData() == numRecords() * _parent().dsd().lenRecord().value().number() : lenData() <= _io().size() - _io().pos()))) )) {
                    throw new KaitaiStream.ValidationExprError(this.sizeCheck, this._io, "/types/data_set_body/seq/1");
                }
            }
            if (_parent().hasRecords()) {
                this.records = new ArrayList<KaitaiStruct>();
                for (int i = 0; i < numRecords(); i++) {
                    {
                        EnvisatRecordKind.Record on = _parent().recordKind().kind();
                        if (on != null) {
                            switch (_parent().recordKind().kind()) {
                            case ATTITUDE: {
                                this.records.add(new DorisAttitude(this._io));
                                break;
                            }
                            case CHARACTERIZATION: {
                                this.records.add(new DorisCharacterization(this._io));
                                break;
                            }
                            case DOPPLER_PACKET: {
                                this.records.add(new DorisPacket(this._io, 20, 64));
                                break;
                            }
                            case MACROMODELS: {
                                this.records.add(new DorisMacromodels(this._io));
                                break;
                            }
                            case MODELS: {
                                this.records.add(new DorisModels(this._io));
                                break;
                            }
                            case NAVIGATOR_PACKET: {
                                this.records.add(new DorisPacket(this._io, 40, 32));
                                break;
                            }
                            case OBSERVATION: {
                                this.records.add(new DorisObservation(this._io, false));
                                break;
                            }
                            case OBSERVATION_LINE: {
                                this.records.add(new DorisObservation(this._io, true));
                                break;
                            }
                            case STATE_VECTOR: {
                                this.records.add(new EnvisatStateVector(this._io));
                                break;
                            }
                            case STATION: {
                                this.records.add(new DorisStation(this._io));
                                break;
                            }
                            }
                        }
                    }
                }
            }
            if (!(_parent().hasRecords())) {
                this.data = this._io.readBytes(lenData());
            }
        }

        public void _fetchInstances() {
            if (_parent().hasRecords()) {
                for (int i = 0; i < this.records.size(); i++) {
                    {
                        EnvisatRecordKind.Record on = _parent().recordKind().kind();
                        if (on != null) {
                            switch (_parent().recordKind().kind()) {
                            case ATTITUDE: {
                                ((DorisAttitude) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case CHARACTERIZATION: {
                                ((DorisCharacterization) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case DOPPLER_PACKET: {
                                ((DorisPacket) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case MACROMODELS: {
                                ((DorisMacromodels) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case MODELS: {
                                ((DorisModels) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case NAVIGATOR_PACKET: {
                                ((DorisPacket) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case OBSERVATION: {
                                ((DorisObservation) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case OBSERVATION_LINE: {
                                ((DorisObservation) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case STATE_VECTOR: {
                                ((EnvisatStateVector) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            case STATION: {
                                ((DorisStation) (this.records.get(((Number) (i)).intValue())))._fetchInstances();
                                break;
                            }
                            }
                        }
                    }
                }
            }
            if (!(_parent().hasRecords())) {
            }
        }
        private Long lenData;

        /**
         * DS_SIZE.
         */
        public Long lenData() {
            if (this.lenData != null)
                return this.lenData;
            this.lenData = ((Number) (_parent().dsd().lenData().value().number())).longValue();
            return this.lenData;
        }
        private Long numRecords;

        /**
         * NUM_DSR.
         */
        public Long numRecords() {
            if (this.numRecords != null)
                return this.numRecords;
            this.numRecords = ((Number) (_parent().dsd().numRecords().value().number())).longValue();
            return this.numRecords;
        }
        private byte[] offsetCheck;
        private byte[] sizeCheck;
        private List<KaitaiStruct> records;
        private byte[] data;
        private EnvisatProduct _root;
        private EnvisatProduct.DataSet _parent;

        /**
         * Fails unless DS_OFFSET is after the headers, and in the file.
         */
        public byte[] offsetCheck() { return offsetCheck; }

        /**
         * Fails unless `records` fill DS_SIZE, or the file holds all `data`.
         */
        public byte[] sizeCheck() { return sizeCheck; }

        /**
         * The data set, if its record type is known.
         */
        public List<KaitaiStruct> records() { return records; }

        /**
         * The data set, if its record type is not known.
         */
        public byte[] data() { return data; }
        public EnvisatProduct _root() { return _root; }
        public EnvisatProduct.DataSet _parent() { return _parent; }
    }

    /**
     * The SPH of a product that these grammars do not describe.
     * @see "Volume 5, specific product header"
     */
    public static class OtherSph extends KaitaiStruct {
        public static OtherSph fromFile(String fileName) throws IOException {
            return new OtherSph(new ByteBufferKaitaiStream(fileName));
        }

        public OtherSph(KaitaiStream _io) {
            this(_io, null, null);
        }

        public OtherSph(KaitaiStream _io, EnvisatProduct _parent) {
            this(_io, _parent, null);
        }

        public OtherSph(KaitaiStream _io, EnvisatProduct _parent, EnvisatProduct _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.lines = new ArrayList<String>();
            {
                int i = 0;
                while (!this._io.isEof()) {
                    this.lines.add(new String(this._io.readBytesTerm((byte) 10, false, true, true), StandardCharsets.ISO_8859_1));
                    i++;
                }
            }
        }

        public void _fetchInstances() {
            for (int i = 0; i < this.lines.size(); i++) {
            }
        }
        private Integer numLines;

        /**
         * How many there are, blank ones included.
         */
        public Integer numLines() {
            if (this.numLines != null)
                return this.numLines;
            this.numLines = ((Number) (lines().size())).intValue();
            return this.numLines;
        }
        private List<String> lines;
        private EnvisatProduct _root;
        private EnvisatProduct _parent;

        /**
         * Each is `KEYWORD=value`, or blank.
         */
        public List<String> lines() { return lines; }
        public EnvisatProduct _root() { return _root; }
        public EnvisatProduct _parent() { return _parent; }
    }

    /**
     * A DSD kept free for later use.
     * @see "Volume 5, data set descriptor"
     */
    public static class SpareDsd extends KaitaiStruct {
        public static SpareDsd fromFile(String fileName) throws IOException {
            return new SpareDsd(new ByteBufferKaitaiStream(fileName));
        }

        public SpareDsd(KaitaiStream _io) {
            this(_io, null, null);
        }

        public SpareDsd(KaitaiStream _io, EnvisatProduct.DataSet _parent) {
            this(_io, _parent, null);
        }

        public SpareDsd(KaitaiStream _io, EnvisatProduct.DataSet _parent, EnvisatProduct _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.blanks = this._io.readBytesFull();
            {
                byte[] _it = this.blanks;
                if (!(KaitaiStream.byteArrayMax(_it) <= 32)) {
                    throw new KaitaiStream.ValidationExprError(this.blanks, this._io, "/types/spare_dsd/seq/0");
                }
            }
        }

        public void _fetchInstances() {
        }
        private byte[] blanks;
        private EnvisatProduct _root;
        private EnvisatProduct.DataSet _parent;

        /**
         * 279 blanks and a newline.
         */
        public byte[] blanks() { return blanks; }
        public EnvisatProduct _root() { return _root; }
        public EnvisatProduct.DataSet _parent() { return _parent; }
    }

    /**
     * Holds two instances as plain fields, since Go cannot compile an enum that
     * uses other instances.
     * @see "Volume 5, specific product header"
     */
    public static class SphSelector extends KaitaiStruct {

        public SphSelector(KaitaiStream _io, String productId, long lenSph) {
            this(_io, null, null, productId, lenSph);
        }

        public SphSelector(KaitaiStream _io, EnvisatProduct _parent, String productId, long lenSph) {
            this(_io, _parent, null, productId, lenSph);
        }

        public SphSelector(KaitaiStream _io, EnvisatProduct _parent, EnvisatProduct _root, String productId, long lenSph) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.productId = productId;
            this.lenSph = lenSph;
            _read();
        }
        private void _read() {
        }

        public void _fetchInstances() {
        }
        private String productId;
        private long lenSph;
        private EnvisatProduct _root;
        private EnvisatProduct _parent;

        /**
         * First ten characters of PRODUCT.
         */
        public String productId() { return productId; }

        /**
         * Size of the SPH without its DSDs.
         */
        public long lenSph() { return lenSph; }
        public EnvisatProduct _root() { return _root; }
        public EnvisatProduct _parent() { return _parent; }
    }
    private Long lenSph;

    /**
     * Size of the SPH without its DSDs.
     */
    public Long lenSph() {
        if (this.lenSph != null)
            return this.lenSph;
        this.lenSph = ((Number) (((Number) (mph().lenSph().value().number() - mph().numDsds().value().number() * mph().lenDsd().value().number())).longValue())).longValue();
        return this.lenSph;
    }
    private SphLayout sphKind;

    /**
     * Which SPH the product id and the size point to.
     */
    public SphLayout sphKind() {
        if (this.sphKind != null)
            return this.sphKind;
        this.sphKind = ( ((sphKey().productId().equals("DOR_DOP_1P")) && (sphKey().lenSph() == 98))  ? SphLayout.LEVEL1B : ( (( ((sphKey().productId().equals("DOR_DOP_0P")) || (sphKey().productId().equals("DOR_NAV_0P"))) ) && (sphKey().lenSph() == 836))  ? SphLayout.LEVEL0 : ( ((sphKey().lenSph() == 98) && (sphKey().productId().length() == 10) && (new StringBuilder(sphKey().productId()).reverse().toString().substring(0, 3).equals("XA_")))  ? SphLayout.AUXILIARY : SphLayout.OTHER)));
        return this.sphKind;
    }
    private EnvisatMph mph;
    private SphSelector sphKey;
    private KaitaiStruct sph;
    private List<DataSet> dataSets;
    private EnvisatProduct _root;
    private KaitaiStruct _parent;

    /**
     * The header that all products share.
     */
    public EnvisatMph mph() { return mph; }

    /**
     * What `sph_kind` depends on. It takes no bytes.
     */
    public SphSelector sphKey() { return sphKey; }

    /**
     * The header of this kind of product, up to its DSDs.
     */
    public KaitaiStruct sph() { return sph; }

    /**
     * One for each DSD, spare ones included.
     */
    public List<DataSet> dataSets() { return dataSets; }
    public EnvisatProduct _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
