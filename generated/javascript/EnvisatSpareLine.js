// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.EnvisatSpareLine || (root.EnvisatSpareLine = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatSpareLine_, KaitaiStream) {
/**
 * A line kept free for later use.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
 */

var EnvisatSpareLine = (function() {
  function EnvisatSpareLine(_io, _parent, _root, lenBlanks) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.lenBlanks = lenBlanks;

    this._read();
  }
  EnvisatSpareLine.prototype._read = function() {
    this.blanks = this._io.readBytes(this.lenBlanks);
    this.newline = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline, this._io, "/seq/1");
    }
  }

  /**
   * Not checked, since other missions put lines of their own here.
   */

  /**
   * Width of the line, without its newline.
   */

  return EnvisatSpareLine;
})();
EnvisatSpareLine_.EnvisatSpareLine = EnvisatSpareLine;
});
