// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisModels || (root.DorisModels = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisModels_, KaitaiStream) {
/**
 * The 31 bytes of DOR_CON_AX that name the models used in processing.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.1-1
 */

var DorisModels = (function() {
  function DorisModels(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  DorisModels.prototype._read = function() {
    this.potentialModel = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(10), 32), "ISO-8859-1");
    this.oceanTideModel = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(10), 32), "ISO-8859-1");
    this.atmosphereModel = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(10), 32), "ISO-8859-1");
    this.newline = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline, this._io, "/seq/3");
    }
  }

  /**
   * Name of the gravity field (geoid).
   */

  /**
   * Name of the model of the tides.
   */

  /**
   * Name of the model of the atmosphere.
   */

  return DorisModels;
})();
DorisModels_.DorisModels = DorisModels;
});
