// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.EnvisatInteger || (root.EnvisatInteger = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatInteger_, KaitaiStream) {
/**
 * Blanks, a sign, digits and more blanks, filling the stream. All are optional,
 * but a sign needs digits. A field of blanks is 0. Anything else is an error, as
 * is a number of more than 15 digits, which JavaScript would round.
 * 
 * A plain `.to_i` would differ by language: Java and Go reject leading blanks,
 * and JavaScript reads `12x4` as 12. So the digits are found and checked first.
 * @see PO-RS-MDA-GS-2009, Annex A (Product Data Conventions)
 */

var EnvisatInteger = (function() {
  function EnvisatInteger(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatInteger.prototype._read = function() {
    this.text = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytesFull(), 32), "ISO-8859-1");
    var _ = this.text;
    if (!( ((_ == "") || (this.isValid)) )) {
      throw new KaitaiStream.ValidationExprError(this.text, this._io, "/seq/0");
    }
  }

  /**
   * The field without its blanks and sign.
   */
  Object.defineProperty(EnvisatInteger.prototype, 'digits', {
    get: function() {
      if (this._m_digits !== undefined)
        return this._m_digits;
      if (this.text != "") {
        var _pos = this._io.pos;
        this._io.seek(( ((this.leadingBytes[this.leadingBytes.length - 1] == 43) || (this.leadingBytes[this.leadingBytes.length - 1] == 45))  ? this.leadingBytes.length : this.leadingBytes.length - 1));
        this._m_digits = KaitaiStream.bytesStripRight(this._io.readBytesFull(), 32);
        this._io.seek(_pos);
      }
      return this._m_digits;
    }
  });

  /**
   * Whether the field is blank, or holds a number that fits.
   */
  Object.defineProperty(EnvisatInteger.prototype, 'isValid', {
    get: function() {
      if (this._m_isValid !== undefined)
        return this._m_isValid;
      this._m_isValid = (this.text == "" ? true : (this.digits.length == 0 ? false : ( ((KaitaiStream.arrayMin(this.digits) < 48) || (KaitaiStream.arrayMax(this.digits) > 57))  ? false : (this.digits.length <= 15 ? true : Number.parseInt(this.text.substring(this.leadingBytes.length - 1, this.text.length - 15), 10) == 0))));
      return this._m_isValid;
    }
  });

  /**
   * The leading blanks, and the character after them.
   */
  Object.defineProperty(EnvisatInteger.prototype, 'leadingBytes', {
    get: function() {
      if (this._m_leadingBytes !== undefined)
        return this._m_leadingBytes;
      if (this.text != "") {
        var _pos = this._io.pos;
        this._io.seek(0);
        this._m_leadingBytes = [];
        var i = 0;
        do {
          var _ = this._io.readU1();
          this._m_leadingBytes.push(_);
          i++;
        } while (!(_ != 32));
        this._io.seek(_pos);
      }
      return this._m_leadingBytes;
    }
  });

  /**
   * What the text says.
   */
  Object.defineProperty(EnvisatInteger.prototype, 'number', {
    get: function() {
      if (this._m_number !== undefined)
        return this._m_number;
      if (this.isValid) {
        this._m_number = Number.parseInt((this.text == "" ? "0" : this.text.substring(this.leadingBytes.length - 1, this.text.length)), 10);
      }
      return this._m_number;
    }
  });

  /**
   * The field as written, less its trailing blanks.
   */

  return EnvisatInteger;
})();
EnvisatInteger_.EnvisatInteger = EnvisatInteger;
});
