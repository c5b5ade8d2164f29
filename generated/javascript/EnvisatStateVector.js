// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.EnvisatStateVector || (root.EnvisatStateVector = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatStateVector_, KaitaiStream) {
/**
 * One line of 129 bytes in DOR_VOR_AX, DOR_POR_AX, AUX_FRO_AX or AUX_FPO_AX: the
 * satellite's position and velocity in the Earth-fixed frame. DORIS files hold
 * one for each whole minute of TAI, labelled in UTC.
 * @see PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), orbit state vector MDSR
 */

var EnvisatStateVector = (function() {
  EnvisatStateVector.OrbitQuality = Object.freeze({
    OPERATIONS_MANOEUVRE: 0,
    OPERATIONS_ADJUSTED: 1,
    OPERATIONS_EXTRAPOLATED: 2,
    ADJUSTED: 3,
    MANOEUVRE: 4,
    INTERPOLATED: 5,
    EXTRAPOLATED_UNDER_1_DAY: 6,
    EXTRAPOLATED_1_TO_2_DAYS: 7,
    EXTRAPOLATED_OVER_2_DAYS: 8,
    NAVIGATOR: 9,

    0: "OPERATIONS_MANOEUVRE",
    1: "OPERATIONS_ADJUSTED",
    2: "OPERATIONS_EXTRAPOLATED",
    3: "ADJUSTED",
    4: "MANOEUVRE",
    5: "INTERPOLATED",
    6: "EXTRAPOLATED_UNDER_1_DAY",
    7: "EXTRAPOLATED_1_TO_2_DAYS",
    8: "EXTRAPOLATED_OVER_2_DAYS",
    9: "NAVIGATOR",
  });

  function EnvisatStateVector(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatStateVector.prototype._read = function() {
    this.time = KaitaiStream.bytesToStr(this._io.readBytes(27), "ISO-8859-1");
    this.blank1 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank1, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank1, this._io, "/seq/1");
    }
    this.ut1MinusUtc = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
    this.blank2 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank2, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank2, this._io, "/seq/3");
    }
    this.absoluteOrbit = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.blank3 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank3, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank3, this._io, "/seq/5");
    }
    this.x = KaitaiStream.bytesToStr(this._io.readBytes(12), "ISO-8859-1");
    this.blank4 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank4, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank4, this._io, "/seq/7");
    }
    this.y = KaitaiStream.bytesToStr(this._io.readBytes(12), "ISO-8859-1");
    this.blank5 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank5, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank5, this._io, "/seq/9");
    }
    this.z = KaitaiStream.bytesToStr(this._io.readBytes(12), "ISO-8859-1");
    this.blank6 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank6, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank6, this._io, "/seq/11");
    }
    this.vx = KaitaiStream.bytesToStr(this._io.readBytes(12), "ISO-8859-1");
    this.blank7 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank7, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank7, this._io, "/seq/13");
    }
    this.vy = KaitaiStream.bytesToStr(this._io.readBytes(12), "ISO-8859-1");
    this.blank8 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank8, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank8, this._io, "/seq/15");
    }
    this.vz = KaitaiStream.bytesToStr(this._io.readBytes(12), "ISO-8859-1");
    this.blank9 = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.blank9, new Uint8Array([32])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([32]), this.blank9, this._io, "/seq/17");
    }
    this.quality = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.newline = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline, this._io, "/seq/19");
    }
  }

  /**
   * Epoch, in UTC.
   */

  /**
   * How far the Earth's rotation is ahead of UTC.
   */

  /**
   * Orbit since launch. It rises at the ascending node.
   */

  /**
   * Earth-fixed x of the satellite.
   */

  /**
   * Earth-fixed y of the satellite.
   */

  /**
   * Earth-fixed z of the satellite.
   */

  /**
   * Velocity along x, relative to the Earth-fixed frame.
   */

  /**
   * Velocity along y, relative to the Earth-fixed frame.
   */

  /**
   * Velocity along z, relative to the Earth-fixed frame.
   */

  /**
   * How the state was obtained. The specification leaves these six characters
   * open; the codes are those of DORIS files.
   */

  return EnvisatStateVector;
})();
EnvisatStateVector_.EnvisatStateVector = EnvisatStateVector;
});
