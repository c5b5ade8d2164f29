// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './EnvisatQuotedLine', './EnvisatSpareLine'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./EnvisatQuotedLine'), require('./EnvisatSpareLine'));
  } else {
    factory(root.DorisLevel1bSph || (root.DorisLevel1bSph = {}), root.KaitaiStream, root.EnvisatQuotedLine || (root.EnvisatQuotedLine = {}), root.EnvisatSpareLine || (root.EnvisatSpareLine = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (DorisLevel1bSph_, KaitaiStream, EnvisatQuotedLine_, EnvisatSpareLine_) {
/**
 * The 98 bytes between the MPH and the three DSDs of DOR_DOP_1P.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1-1
 */

var DorisLevel1bSph = (function() {
  function DorisLevel1bSph(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  DorisLevel1bSph.prototype._read = function() {
    this.sphDescriptor = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SPH_DESCRIPTOR", 28);
    this.spare1 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 51);
  }

  /**
   * Specified as `DORIS_LEVEL_1B_PRODUCT`.
   */

  return DorisLevel1bSph;
})();
DorisLevel1bSph_.DorisLevel1bSph = DorisLevel1bSph;
});
