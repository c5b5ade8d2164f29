// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisPacket || (root.DorisPacket = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisPacket_, KaitaiStream) {
/**
 * One record of DOR_DOP_0P or DOR_NAV_0P, 1332 bytes: the ground segment's
 * annotation, and the packet as the instrument sent it. What the blocks hold is
 * not published.
 * @see PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), annotated source packet
 */

var DorisPacket = (function() {
  function DorisPacket(_io, _parent, _root, numBlocks, lenBlocks) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.numBlocks = numBlocks;
    this.lenBlocks = lenBlocks;

    this._read();
  }
  DorisPacket.prototype._read = function() {
    this.annotation = new GroundAnnotation(this._io, this, this._root);
    this.primaryHeader = new CcsdsHeader(this._io, this, this._root);
    this.dataFieldHeader = new InstrumentHeader(this._io, this, this._root);
    this.blocks = [];
    for (var i = 0; i < this.numBlocks; i++) {
      this.blocks.push(this._io.readBytes(this.lenBlocks));
    }
    this.checksum = this._io.readU2be();
  }

  /**
   * Primary header of a CCSDS space packet.
   * @see Volume 6, packet header
   */

  var CcsdsHeader = DorisPacket.CcsdsHeader = (function() {
    function CcsdsHeader(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    CcsdsHeader.prototype._read = function() {
      this.version = this._io.readBitsIntBe(3);
      this.packetType = this._io.readBitsIntBe(1) != 0;
      this.hasDataFieldHeader = this._io.readBitsIntBe(1) != 0;
      this.apid = this._io.readBitsIntBe(11);
      this.segmentation = this._io.readBitsIntBe(2);
      this.sequenceCount = this._io.readBitsIntBe(14);
      this._io.alignToByte();
      this.packetLength = this._io.readU2be();
    }

    /**
     * Lower five bits of `apid`.
     */
    Object.defineProperty(CcsdsHeader.prototype, 'operatingMode', {
      get: function() {
        if (this._m_operatingMode !== undefined)
          return this._m_operatingMode;
        this._m_operatingMode = this.apid & 31;
        return this._m_operatingMode;
      }
    });

    /**
     * Upper six bits of `apid`.
     */
    Object.defineProperty(CcsdsHeader.prototype, 'virtualChannel', {
      get: function() {
        if (this._m_virtualChannel !== undefined)
          return this._m_virtualChannel;
        this._m_virtualChannel = this.apid >>> 5;
        return this._m_virtualChannel;
      }
    });

    /**
     * Version of the packet format.
     */

    /**
     * Clear for telemetry, set for a command.
     */

    /**
     * Set if a secondary header follows.
     */

    /**
     * Application process id; 1301 for Doppler packets.
     */

    /**
     * Place in a group of packets; 3 if it stands alone.
     */

    /**
     * Rises by one with each packet, and wraps to 0.
     */

    /**
     * Size of the packet minus 7, as the instrument gave it.
     */

    return CcsdsHeader;
  })();

  /**
   * Time stamp, and the header written by the front-end processor.
   * @see Volume 6, annotation
   */

  var GroundAnnotation = DorisPacket.GroundAnnotation = (function() {
    function GroundAnnotation(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    GroundAnnotation.prototype._read = function() {
      this.sensingTime = new Mjd2000(this._io, this, this._root);
      this.receptionTime = new Mjd2000(this._io, this, this._root);
      this.ispLength = this._io.readU2be();
      this.crcErrors = this._io.readU2be();
      this.rsCorrections = this._io.readU2be();
      this.spare = this._io.readBytes(2);
    }

    /**
     * When the packet was measured.
     */

    /**
     * When the ground station received it.
     */

    /**
     * Size of the packet minus 7, as the ground station saw it.
     */

    /**
     * Transfer frames of this packet that failed their CRC.
     */

    /**
     * Transfer frames mended by Reed-Solomon decoding.
     */

    return GroundAnnotation;
  })();

  /**
   * Secondary header of a DORIS packet.
   * @see Volume 6, data field header
   */

  var InstrumentHeader = DorisPacket.InstrumentHeader = (function() {
    function InstrumentHeader(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    InstrumentHeader.prototype._read = function() {
      this.headerLength = this._io.readU2be();
      this.instrumentMode = this._io.readU2be();
      this.onboardTime = this._io.readU4be();
      this.redundancyVector = this._io.readU2be();
      this.blockCount = this._io.readU2be();
    }

    /**
     * Size of this header.
     */

    /**
     * Operating mode; 21 in real Doppler packets.
     */

    /**
     * Clock of the instrument control unit, in ticks of 1/256 s. The MPH
     * ties the ticks to UTC.
     */

    /**
     * Which of the redundant units are in use.
     */

    /**
     * Number of data blocks that the packet declares.
     */

    return InstrumentHeader;
  })();

  /**
   * A time in UTC.
   * @see Volume 5, MJD 2000 time format
   */

  var Mjd2000 = DorisPacket.Mjd2000 = (function() {
    function Mjd2000(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Mjd2000.prototype._read = function() {
      this.day = this._io.readS4be();
      this.second = this._io.readU4be();
      this.microsecond = this._io.readU4be();
    }

    /**
     * Counted from 2000-01-01.
     */

    /**
     * Whole seconds since midnight.
     */

    /**
     * Fraction of the second.
     */

    return Mjd2000;
  })();

  /**
   * Added on the ground.
   */

  /**
   * Start of the packet itself.
   */

  /**
   * State of the instrument.
   */

  /**
   * Measurements, undecoded.
   */

  /**
   * XOR of the packet's earlier 16-bit words, from its primary header on. This
   * is confirmed for Doppler packets only.
   */

  /**
   * 20 in Doppler packets, 40 in Navigator packets.
   */

  /**
   * Size of each, 64 in Doppler packets and 32 in Navigator packets.
   */

  return DorisPacket;
})();
DorisPacket_.DorisPacket = DorisPacket;
});
