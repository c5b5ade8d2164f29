// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.EnvisatValueLine || (root.EnvisatValueLine = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatValueLine_, KaitaiStream) {
/**
 * A line `KEYWORD=value<unit>`.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
 */

var EnvisatValueLine = (function() {
  function EnvisatValueLine(_io, _parent, _root, keyword, lenValue, unitTag) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.keyword = keyword;
    this.lenValue = lenValue;
    this.unitTag = unitTag;

    this._read();
  }
  EnvisatValueLine.prototype._read = function() {
    this.opening = KaitaiStream.bytesToStr(this._io.readBytes(this.keyword.length + 1), "ISO-8859-1");
    if (!(this.opening == this.keyword + "=")) {
      throw new KaitaiStream.ValidationNotEqualError(this.keyword + "=", this.opening, this._io, "/seq/0");
    }
    this.value = KaitaiStream.bytesToStr(this._io.readBytes(this.lenValue), "ISO-8859-1");
    this.closing = KaitaiStream.bytesToStr(this._io.readBytes(this.unitTag.length + 1), "ISO-8859-1");
    if (!(this.closing == this.unitTag + "\n")) {
      throw new KaitaiStream.ValidationNotEqualError(this.unitTag + "\n", this.closing, this._io, "/seq/2");
    }
  }

  /**
   * The number or code, as written.
   */

  /**
   * What the line must begin with.
   */

  /**
   * Width of the value.
   */

  /**
   * What follows the value, angle brackets included; may be empty.
   */

  return EnvisatValueLine;
})();
EnvisatValueLine_.EnvisatValueLine = EnvisatValueLine;
});
