// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './EnvisatInteger'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./EnvisatInteger'));
  } else {
    factory(root.EnvisatCountLine || (root.EnvisatCountLine = {}), root.KaitaiStream, root.EnvisatInteger || (root.EnvisatInteger = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatCountLine_, KaitaiStream, EnvisatInteger_) {
/**
 * A line `KEYWORD=value<unit>` whose number the framing depends on.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
 */

var EnvisatCountLine = (function() {
  function EnvisatCountLine(_io, _parent, _root, keyword, lenValue, unitTag) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.keyword = keyword;
    this.lenValue = lenValue;
    this.unitTag = unitTag;

    this._read();
  }
  EnvisatCountLine.prototype._read = function() {
    this.opening = KaitaiStream.bytesToStr(this._io.readBytes(this.keyword.length + 1), "ISO-8859-1");
    if (!(this.opening == this.keyword + "=")) {
      throw new KaitaiStream.ValidationNotEqualError(this.keyword + "=", this.opening, this._io, "/seq/0");
    }
    this._raw_value = this._io.readBytes(this.lenValue);
    var _io__raw_value = new KaitaiStream(this._raw_value);
    this.value = new EnvisatInteger_.EnvisatInteger(_io__raw_value, null, null);
    this.unit = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(this.unitTag.length), 32), "ISO-8859-1");
    if (!( ((this.unit == this.unitTag) || (this.unit == "")) )) {
      throw new KaitaiStream.ValidationNotAnyOfError(this.unit, this._io, "/seq/2");
    }
    this.newline = this._io.readBytes(1);
    if (!((KaitaiStream.byteArrayCompare(this.newline, new Uint8Array([10])) == 0))) {
      throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline, this._io, "/seq/3");
    }
  }

  /**
   * The number, as written and converted.
   */

  /**
   * The unit tag. It may be blank, like the number.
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

  return EnvisatCountLine;
})();
EnvisatCountLine_.EnvisatCountLine = EnvisatCountLine;
});
