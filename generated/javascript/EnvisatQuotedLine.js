// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.EnvisatQuotedLine || (root.EnvisatQuotedLine = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatQuotedLine_, KaitaiStream) {
/**
 * A line `KEYWORD="value"`. The value is padded with blanks.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
 */

var EnvisatQuotedLine = (function() {
  function EnvisatQuotedLine(_io, _parent, _root, keyword, lenValue) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.keyword = keyword;
    this.lenValue = lenValue;

    this._read();
  }
  EnvisatQuotedLine.prototype._read = function() {
    this.opening = KaitaiStream.bytesToStr(this._io.readBytes(this.keyword.length + 2), "ISO-8859-1");
    if (!(this.opening == this.keyword + "=\"")) {
      throw new KaitaiStream.ValidationNotEqualError(this.keyword + "=\"", this.opening, this._io, "/seq/0");
    }
    this.value = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(this.lenValue), 32), "ISO-8859-1");
    this.closing = this._io.readBytes(2);
    if (!((KaitaiStream.byteArrayCompare(this.closing, new Uint8Array([34, 10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([34, 10]), this.closing, this._io, "/seq/2");
    }
  }

  /**
   * The text, less its trailing blanks.
   */

  /**
   * What the line must begin with.
   */

  /**
   * Width between the quotes.
   */

  return EnvisatQuotedLine;
})();
EnvisatQuotedLine_.EnvisatQuotedLine = EnvisatQuotedLine;
});
