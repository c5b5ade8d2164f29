// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisStation || (root.DorisStation = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisStation_, KaitaiStream) {
/**
 * 319 bytes of DOR_CON_AX for each beacon: who it is, where it stands and how it
 * moves. A record is in force from its start until the next record of the same
 * station.
 * 
 * The specification gives neither the epoch nor the time scale of its Julian
 * days. They are taken to be CNES days, counted from 1950-01-01.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.4-1
 */

var DorisStation = (function() {
  function DorisStation(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  DorisStation.prototype._read = function() {
    this.station = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(6), 32), "ISO-8859-1");
    this.beaconNumber = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(3), 32), "ISO-8859-1");
    this.domesSite = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(5), 32), "ISO-8859-1");
    this.domesEquipment = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(4), 32), "ISO-8859-1");
    this.spare1 = this._io.readBytes(1);
    this.beaconSerial = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(7), 32), "ISO-8859-1");
    this.oscillatorSerial = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(6), 32), "ISO-8859-1");
    this.spare2 = this._io.readBytes(1);
    this.startDay = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.startSecond = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.beaconModel = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(3), 32), "ISO-8859-1");
    this.newline1 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline1, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline1, this._io, "/seq/11");
    }
    this.x = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.y = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.z = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.xSigma = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.ySigma = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.zSigma = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.positionSource = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(15), 32), "ISO-8859-1");
    this.referenceDay = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.referenceSecond = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.newline2 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline2, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline2, this._io, "/seq/21");
    }
    this.vx = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.vy = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.vz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.vxSigma = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.vySigma = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.vzSigma = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.velocitySource = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(15), 32), "ISO-8859-1");
    this.newline3 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline3, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline3, this._io, "/seq/29");
    }
    this.oscillatorFrequency = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.ratio2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.ratio400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline4 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline4, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline4, this._io, "/seq/33");
    }
  }

  /**
   * Code of the beacon. Its last letter is the antenna type, A or B.
   */

  /**
   * Number that identifies the beacon, kept as written.
   */

  /**
   * Site part of the DOMES number.
   */

  /**
   * Equipment part of the DOMES number.
   */

  /**
   * Serial number of the beacon.
   */

  /**
   * Serial number of its ultra-stable oscillator.
   */

  /**
   * Julian day on which the record comes into force.
   */

  /**
   * Time since that day's midnight.
   */

  /**
   * Physical type of the beacon: `1.0`, `2.0` or `3.0`.
   */

  /**
   * Earth-fixed x of the reference point, at the reference epoch.
   */

  /**
   * Earth-fixed y of the reference point, at the reference epoch.
   */

  /**
   * Earth-fixed z of the reference point, at the reference epoch.
   */

  /**
   * Standard deviation of `x`.
   */

  /**
   * Standard deviation of `y`.
   */

  /**
   * Standard deviation of `z`.
   */

  /**
   * Frame that the position is given in, such as an ITRF.
   */

  /**
   * Julian day of the position's epoch.
   */

  /**
   * Time since that day's midnight.
   */

  /**
   * Drift of the beacon along x.
   */

  /**
   * Drift of the beacon along y.
   */

  /**
   * Drift of the beacon along z.
   */

  /**
   * Standard deviation of `vx`.
   */

  /**
   * Standard deviation of `vy`.
   */

  /**
   * Standard deviation of `vz`.
   */

  /**
   * Origin of the velocity, such as a plate motion model.
   */

  /**
   * Nominal frequency of the beacon's oscillator.
   */

  /**
   * Multiplier from the oscillator to the 2 GHz carrier.
   */

  /**
   * Multiplier from the oscillator to the 400 MHz carrier.
   */

  return DorisStation;
})();
DorisStation_.DorisStation = DorisStation;
});
