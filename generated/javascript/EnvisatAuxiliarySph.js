// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './EnvisatQuotedLine', './EnvisatSpareLine'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./EnvisatQuotedLine'), require('./EnvisatSpareLine'));
  } else {
    factory(root.EnvisatAuxiliarySph || (root.EnvisatAuxiliarySph = {}), root.KaitaiStream, root.EnvisatQuotedLine || (root.EnvisatQuotedLine = {}), root.EnvisatSpareLine || (root.EnvisatSpareLine = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatAuxiliarySph_, KaitaiStream, EnvisatQuotedLine_, EnvisatSpareLine_) {
/**
 * The 98 bytes between the MPH and the DSDs of an auxiliary file.
 * @see PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), auxiliary data SPH
 */

var EnvisatAuxiliarySph = (function() {
  function EnvisatAuxiliarySph(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatAuxiliarySph.prototype._read = function() {
    this.sphDescriptor = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SPH_DESCRIPTOR", 28);
    this.spare1 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 51);
  }

  /**
   * Kind of file, in the producer's words.
   */

  return EnvisatAuxiliarySph;
})();
EnvisatAuxiliarySph_.EnvisatAuxiliarySph = EnvisatAuxiliarySph;
});
