// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;


/**
 * One record of DOR_DOP_0P or DOR_NAV_0P, 1332 bytes: the ground segment's
 * annotation, and the packet as the instrument sent it. What the blocks hold is
 * not published.
 * @see "PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), annotated source packet"
 */
public class DorisPacket extends KaitaiStruct {

    public DorisPacket(KaitaiStream _io, int numBlocks, int lenBlocks) {
        this(_io, null, null, numBlocks, lenBlocks);
    }

    public DorisPacket(KaitaiStream _io, KaitaiStruct _parent, int numBlocks, int lenBlocks) {
        this(_io, _parent, null, numBlocks, lenBlocks);
    }

    public DorisPacket(KaitaiStream _io, KaitaiStruct _parent, DorisPacket _root, int numBlocks, int lenBlocks) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.numBlocks = numBlocks;
        this.lenBlocks = lenBlocks;
        _read();
    }
    private void _read() {
        this.annotation = new GroundAnnotation(this._io, this, _root);
        this.primaryHeader = new CcsdsHeader(this._io, this, _root);
        this.dataFieldHeader = new InstrumentHeader(this._io, this, _root);
        this.blocks = new ArrayList<byte[]>();
        for (int i = 0; i < numBlocks(); i++) {
            this.blocks.add(this._io.readBytes(lenBlocks()));
        }
        this.checksum = this._io.readU2be();
    }

    public void _fetchInstances() {
        this.annotation._fetchInstances();
        this.primaryHeader._fetchInstances();
        this.dataFieldHeader._fetchInstances();
        for (int i = 0; i < this.blocks.size(); i++) {
        }
    }

    /**
     * Primary header of a CCSDS space packet.
     * @see "Volume 6, packet header"
     */
    public static class CcsdsHeader extends KaitaiStruct {
        public static CcsdsHeader fromFile(String fileName) throws IOException {
            return new CcsdsHeader(new ByteBufferKaitaiStream(fileName));
        }

        public CcsdsHeader(KaitaiStream _io) {
            this(_io, null, null);
        }

        public CcsdsHeader(KaitaiStream _io, DorisPacket _parent) {
            this(_io, _parent, null);
        }

        public CcsdsHeader(KaitaiStream _io, DorisPacket _parent, DorisPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.version = this._io.readBitsIntBe(3);
            this.packetType = this._io.readBitsIntBe(1) != 0;
            this.hasDataFieldHeader = this._io.readBitsIntBe(1) != 0;
            this.apid = this._io.readBitsIntBe(11);
            this.segmentation = this._io.readBitsIntBe(2);
            this.sequenceCount = this._io.readBitsIntBe(14);
            this.packetLength = this._io.readU2be();
        }

        public void _fetchInstances() {
        }
        private Integer operatingMode;

        /**
         * Lower five bits of `apid`.
         */
        public Integer operatingMode() {
            if (this.operatingMode != null)
                return this.operatingMode;
            this.operatingMode = ((Number) (apid() & 31)).intValue();
            return this.operatingMode;
        }
        private Integer virtualChannel;

        /**
         * Upper six bits of `apid`.
         */
        public Integer virtualChannel() {
            if (this.virtualChannel != null)
                return this.virtualChannel;
            this.virtualChannel = ((Number) (apid() >> 5)).intValue();
            return this.virtualChannel;
        }
        private long version;
        private boolean packetType;
        private boolean hasDataFieldHeader;
        private long apid;
        private long segmentation;
        private long sequenceCount;
        private int packetLength;
        private DorisPacket _root;
        private DorisPacket _parent;

        /**
         * Version of the packet format.
         */
        public long version() { return version; }

        /**
         * Clear for telemetry, set for a command.
         */
        public boolean packetType() { return packetType; }

        /**
         * Set if a secondary header follows.
         */
        public boolean hasDataFieldHeader() { return hasDataFieldHeader; }

        /**
         * Application process id; 1301 for Doppler packets.
         */
        public long apid() { return apid; }

        /**
         * Place in a group of packets; 3 if it stands alone.
         */
        public long segmentation() { return segmentation; }

        /**
         * Rises by one with each packet, and wraps to 0.
         */
        public long sequenceCount() { return sequenceCount; }

        /**
         * Size of the packet minus 7, as the instrument gave it.
         */
        public int packetLength() { return packetLength; }
        public DorisPacket _root() { return _root; }
        public DorisPacket _parent() { return _parent; }
    }

    /**
     * Time stamp, and the header written by the front-end processor.
     * @see "Volume 6, annotation"
     */
    public static class GroundAnnotation extends KaitaiStruct {
        public static GroundAnnotation fromFile(String fileName) throws IOException {
            return new GroundAnnotation(new ByteBufferKaitaiStream(fileName));
        }

        public GroundAnnotation(KaitaiStream _io) {
            this(_io, null, null);
        }

        public GroundAnnotation(KaitaiStream _io, DorisPacket _parent) {
            this(_io, _parent, null);
        }

        public GroundAnnotation(KaitaiStream _io, DorisPacket _parent, DorisPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.sensingTime = new Mjd2000(this._io, this, _root);
            this.receptionTime = new Mjd2000(this._io, this, _root);
            this.ispLength = this._io.readU2be();
            this.crcErrors = this._io.readU2be();
            this.rsCorrections = this._io.readU2be();
            this.spare = this._io.readBytes(2);
        }

        public void _fetchInstances() {
            this.sensingTime._fetchInstances();
            this.receptionTime._fetchInstances();
        }
        private Mjd2000 sensingTime;
        private Mjd2000 receptionTime;
        private int ispLength;
        private int crcErrors;
        private int rsCorrections;
        private byte[] spare;
        private DorisPacket _root;
        private DorisPacket _parent;

        /**
         * When the packet was measured.
         */
        public Mjd2000 sensingTime() { return sensingTime; }

        /**
         * When the ground station received it.
         */
        public Mjd2000 receptionTime() { return receptionTime; }

        /**
         * Size of the packet minus 7, as the ground station saw it.
         */
        public int ispLength() { return ispLength; }

        /**
         * Transfer frames of this packet that failed their CRC.
         */
        public int crcErrors() { return crcErrors; }

        /**
         * Transfer frames mended by Reed-Solomon decoding.
         */
        public int rsCorrections() { return rsCorrections; }
        public byte[] spare() { return spare; }
        public DorisPacket _root() { return _root; }
        public DorisPacket _parent() { return _parent; }
    }

    /**
     * Secondary header of a DORIS packet.
     * @see "Volume 6, data field header"
     */
    public static class InstrumentHeader extends KaitaiStruct {
        public static InstrumentHeader fromFile(String fileName) throws IOException {
            return new InstrumentHeader(new ByteBufferKaitaiStream(fileName));
        }

        public InstrumentHeader(KaitaiStream _io) {
            this(_io, null, null);
        }

        public InstrumentHeader(KaitaiStream _io, DorisPacket _parent) {
            this(_io, _parent, null);
        }

        public InstrumentHeader(KaitaiStream _io, DorisPacket _parent, DorisPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.headerLength = this._io.readU2be();
            this.instrumentMode = this._io.readU2be();
            this.onboardTime = this._io.readU4be();
            this.redundancyVector = this._io.readU2be();
            this.blockCount = this._io.readU2be();
        }

        public void _fetchInstances() {
        }
        private int headerLength;
        private int instrumentMode;
        private long onboardTime;
        private int redundancyVector;
        private int blockCount;
        private DorisPacket _root;
        private DorisPacket _parent;

        /**
         * Size of this header.
         */
        public int headerLength() { return headerLength; }

        /**
         * Operating mode; 21 in real Doppler packets.
         */
        public int instrumentMode() { return instrumentMode; }

        /**
         * Clock of the instrument control unit, in ticks of 1/256 s. The MPH
         * ties the ticks to UTC.
         */
        public long onboardTime() { return onboardTime; }

        /**
         * Which of the redundant units are in use.
         */
        public int redundancyVector() { return redundancyVector; }

        /**
         * Number of data blocks that the packet declares.
         */
        public int blockCount() { return blockCount; }
        public DorisPacket _root() { return _root; }
        public DorisPacket _parent() { return _parent; }
    }

    /**
     * A time in UTC.
     * @see "Volume 5, MJD 2000 time format"
     */
    public static class Mjd2000 extends KaitaiStruct {
        public static Mjd2000 fromFile(String fileName) throws IOException {
            return new Mjd2000(new ByteBufferKaitaiStream(fileName));
        }

        public Mjd2000(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Mjd2000(KaitaiStream _io, DorisPacket.GroundAnnotation _parent) {
            this(_io, _parent, null);
        }

        public Mjd2000(KaitaiStream _io, DorisPacket.GroundAnnotation _parent, DorisPacket _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.day = this._io.readS4be();
            this.second = this._io.readU4be();
            this.microsecond = this._io.readU4be();
        }

        public void _fetchInstances() {
        }
        private int day;
        private long second;
        private long microsecond;
        private DorisPacket _root;
        private DorisPacket.GroundAnnotation _parent;

        /**
         * Counted from 2000-01-01.
         */
        public int day() { return day; }

        /**
         * Whole seconds since midnight.
         */
        public long second() { return second; }

        /**
         * Fraction of the second.
         */
        public long microsecond() { return microsecond; }
        public DorisPacket _root() { return _root; }
        public DorisPacket.GroundAnnotation _parent() { return _parent; }
    }
    private GroundAnnotation annotation;
    private CcsdsHeader primaryHeader;
    private InstrumentHeader dataFieldHeader;
    private List<byte[]> blocks;
    private int checksum;
    private int numBlocks;
    private int lenBlocks;
    private DorisPacket _root;
    private KaitaiStruct _parent;

    /**
     * Added on the ground.
     */
    public GroundAnnotation annotation() { return annotation; }

    /**
     * Start of the packet itself.
     */
    public CcsdsHeader primaryHeader() { return primaryHeader; }

    /**
     * State of the instrument.
     */
    public InstrumentHeader dataFieldHeader() { return dataFieldHeader; }

    /**
     * Measurements, undecoded.
     */
    public List<byte[]> blocks() { return blocks; }

    /**
     * XOR of the packet's earlier 16-bit words, from its primary header on. This
     * is confirmed for Doppler packets only.
     */
    public int checksum() { return checksum; }

    /**
     * 20 in Doppler packets, 40 in Navigator packets.
     */
    public int numBlocks() { return numBlocks; }

    /**
     * Size of each, 64 in Doppler packets and 32 in Navigator packets.
     */
    public int lenBlocks() { return lenBlocks; }
    public DorisPacket _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
