// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisAttitude || (root.DorisAttitude = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisAttitude_, KaitaiStream) {
/**
 * 63 bytes of DOR_CON_AX for each period in one attitude mode.
 * 
 * The specification gives neither the epoch nor the time scale of its Julian
 * days. They are taken to be CNES days, counted from 1950-01-01.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.3-1
 */

var DorisAttitude = (function() {
  function DorisAttitude(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  DorisAttitude.prototype._read = function() {
    this.startDay = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.startSecond = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.stopDay = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.stopSecond = KaitaiStream.bytesToStr(this._io.readBytes(15), "ISO-8859-1");
    this.mode = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(20), 32), "ISO-8859-1");
    this.newline = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline, this._io, "/seq/5");
    }
  }

  /**
   * Julian day on which the mode begins.
   */

  /**
   * Time since that day's midnight.
   */

  /**
   * Julian day on which the mode ends.
   */

  /**
   * Time since that day's midnight.
   */

  /**
   * Name of the attitude law.
   */

  return DorisAttitude;
})();
DorisAttitude_.DorisAttitude = DorisAttitude;
});
