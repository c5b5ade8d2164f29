// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisCharacterization || (root.DorisCharacterization = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisCharacterization_, KaitaiStream) {
/**
 * The data set of DOR_INS_AX: 19 values, one to a line. It has 304 bytes, as the
 * specification's field table and file size agree; its text says 340.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.2.1.1-1
 */

var DorisCharacterization = (function() {
  function DorisCharacterization(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  DorisCharacterization.prototype._read = function() {
    this.ratio2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline1 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline1, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline1, this._io, "/seq/1");
    }
    this.ratio400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline2 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline2, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline2, this._io, "/seq/3");
    }
    this.oscillatorFrequency = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline3 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline3, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline3, this._io, "/seq/5");
    }
    this.beaconAHeight2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline4 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline4, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline4, this._io, "/seq/7");
    }
    this.beaconAHeight400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline5 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline5, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline5, this._io, "/seq/9");
    }
    this.beaconBHeight2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline6 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline6, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline6, this._io, "/seq/11");
    }
    this.beaconBHeight400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline7 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline7, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline7, this._io, "/seq/13");
    }
    this.phaseCenterX2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline8 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline8, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline8, this._io, "/seq/15");
    }
    this.phaseCenterX400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline9 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline9, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline9, this._io, "/seq/17");
    }
    this.phaseCenterY2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline10 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline10, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline10, this._io, "/seq/19");
    }
    this.phaseCenterY400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline11 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline11, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline11, this._io, "/seq/21");
    }
    this.phaseCenterZ2ghz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline12 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline12, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline12, this._io, "/seq/23");
    }
    this.phaseCenterZ400mhz = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline13 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline13, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline13, this._io, "/seq/25");
    }
    this.antennaX = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline14 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline14, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline14, this._io, "/seq/27");
    }
    this.antennaY = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline15 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline15, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline15, this._io, "/seq/29");
    }
    this.antennaZ = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline16 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline16, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline16, this._io, "/seq/31");
    }
    this.centerOfMassShiftX = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline17 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline17, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline17, this._io, "/seq/33");
    }
    this.centerOfMassShiftY = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline18 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline18, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline18, this._io, "/seq/35");
    }
    this.centerOfMassShiftZ = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.newline19 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline19, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline19, this._io, "/seq/37");
    }
  }

  /**
   * On-board multiplier from the oscillator to 2 GHz.
   */

  /**
   * On-board multiplier from the oscillator to 400 MHz.
   */

  /**
   * Nominal frequency of the on-board oscillator.
   */

  /**
   * Height of the 2 GHz phase centre above the reference point, for a beacon
   * whose code ends in A.
   */

  /**
   * Height of the 400 MHz phase centre above the reference point, for a beacon
   * whose code ends in A.
   */

  /**
   * Height of the 2 GHz phase centre above the reference point, for a beacon
   * whose code ends in B.
   */

  /**
   * Height of the 400 MHz phase centre above the reference point, for a beacon
   * whose code ends in B.
   */

  /**
   * From the on-board antenna's reference point to its 2 GHz phase centre,
   * along the platform's X.
   */

  /**
   * From the on-board antenna's reference point to its 400 MHz phase centre,
   * along the platform's X.
   */

  /**
   * From the on-board antenna's reference point to its 2 GHz phase centre,
   * along the platform's Y.
   */

  /**
   * From the on-board antenna's reference point to its 400 MHz phase centre,
   * along the platform's Y.
   */

  /**
   * From the on-board antenna's reference point to its 2 GHz phase centre,
   * along the platform's Z.
   */

  /**
   * From the on-board antenna's reference point to its 400 MHz phase centre,
   * along the platform's Z.
   */

  /**
   * From the initial centre of mass to the antenna's reference point, along
   * the platform's X.
   */

  /**
   * From the initial centre of mass to the antenna's reference point, along
   * the platform's Y.
   */

  /**
   * From the initial centre of mass to the antenna's reference point, along
   * the platform's Z.
   */

  /**
   * How far the centre of mass has moved along the platform's X.
   */

  /**
   * How far the centre of mass has moved along the platform's Y.
   */

  /**
   * How far the centre of mass has moved along the platform's Z.
   */

  return DorisCharacterization;
})();
DorisCharacterization_.DorisCharacterization = DorisCharacterization;
});
