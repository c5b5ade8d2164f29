// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisMacromodels || (root.DorisMacromodels = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisMacromodels_, KaitaiStream) {
/**
 * The 396 bytes of DOR_CON_AX that describe the satellite as four flat plates,
 * for radiation pressure. As a table, each plate is one row.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.2-1
 */

var DorisMacromodels = (function() {
  function DorisMacromodels(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  DorisMacromodels.prototype._read = function() {
    this.side1 = new Plate(this._io, this, this._root);
    this.side2 = new Plate(this._io, this, this._root);
    this.side3 = new Plate(this._io, this, this._root);
    this.solarArray = new Plate(this._io, this, this._root);
  }

  /**
   * One surface, with the optical and thermal values of its two faces.
   * @see Volume 9, table 9.6.1.1.2-1, fields 1 to 7
   */

  var Plate = DorisMacromodels.Plate = (function() {
    function Plate(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Plate.prototype._read = function() {
      this.area = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
      this.newline1 = this._io.readBytes(1);
      if (!((KaitaiStream.byteArrayCompare(this.newline1, new Uint8Array([10])) == 0))) {
        throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline1, this._io, "/types/plate/seq/1");
      }
      this.frontVisibleSpecular = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.frontVisibleDiffuse = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.frontInfraredSpecular = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.frontInfraredDiffuse = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.frontTemperatureMin = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
      this.frontTemperatureMax = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
      this.newline2 = this._io.readBytes(1);
      if (!((KaitaiStream.byteArrayCompare(this.newline2, new Uint8Array([10])) == 0))) {
        throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline2, this._io, "/types/plate/seq/8");
      }
      this.backVisibleSpecular = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.backVisibleDiffuse = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.backInfraredSpecular = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.backInfraredDiffuse = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
      this.backTemperatureMin = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
      this.backTemperatureMax = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
      this.newline3 = this._io.readBytes(1);
      if (!((KaitaiStream.byteArrayCompare(this.newline3, new Uint8Array([10])) == 0))) {
        throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline3, this._io, "/types/plate/seq/15");
      }
    }

    /**
     * Size of the plate.
     */

    /**
     * Specular re-emission coefficient of the front, in visible light.
     */

    /**
     * Diffuse re-emission coefficient of the front, in visible light.
     */

    /**
     * Specular re-emission coefficient of the front, in infrared.
     */

    /**
     * Diffuse re-emission coefficient of the front, in infrared.
     */

    /**
     * Lowest temperature of the front.
     */

    /**
     * Highest temperature of the front.
     */

    /**
     * Specular re-emission coefficient of the back, in visible light.
     */

    /**
     * Diffuse re-emission coefficient of the back, in visible light.
     */

    /**
     * Specular re-emission coefficient of the back, in infrared.
     */

    /**
     * Diffuse re-emission coefficient of the back, in infrared.
     */

    /**
     * Lowest temperature of the back.
     */

    /**
     * Highest temperature of the back.
     */

    return Plate;
  })();

  /**
   * First adjusted surface of the satellite's body.
   */

  /**
   * Second adjusted surface of the satellite's body.
   */

  /**
   * Third adjusted surface of the satellite's body.
   */

  /**
   * Surface of the solar panel.
   */

  return DorisMacromodels;
})();
DorisMacromodels_.DorisMacromodels = DorisMacromodels;
});
