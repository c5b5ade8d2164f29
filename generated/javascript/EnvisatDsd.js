// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './EnvisatQuotedLine', './EnvisatSpareLine', './EnvisatCountLine', './EnvisatValueLine'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./EnvisatQuotedLine'), require('./EnvisatSpareLine'), require('./EnvisatCountLine'), require('./EnvisatValueLine'));
  } else {
    factory(root.EnvisatDsd || (root.EnvisatDsd = {}), root.KaitaiStream, root.EnvisatQuotedLine || (root.EnvisatQuotedLine = {}), root.EnvisatSpareLine || (root.EnvisatSpareLine = {}), root.EnvisatCountLine || (root.EnvisatCountLine = {}), root.EnvisatValueLine || (root.EnvisatValueLine = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatDsd_, KaitaiStream, EnvisatQuotedLine_, EnvisatSpareLine_, EnvisatCountLine_, EnvisatValueLine_) {
/**
 * 280 bytes that locate one data set in this file, or name another file. A blank
 * number counts as 0. Whether data are present follows from the sizes, never
 * from `filename`.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures), data set descriptor
 */

var EnvisatDsd = (function() {
  EnvisatDsd.Role = Object.freeze({
    ANNOTATION: 65,
    GLOBAL_ANNOTATION: 71,
    MEASUREMENT: 77,
    REFERENCE: 82,

    65: "ANNOTATION",
    71: "GLOBAL_ANNOTATION",
    77: "MEASUREMENT",
    82: "REFERENCE",
  });

  function EnvisatDsd(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatDsd.prototype._read = function() {
    this.name = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "DS_NAME", 28);
    this.kind = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "DS_TYPE", 1, "");
    this.filename = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "FILENAME", 62);
    this.ofsData = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "DS_OFFSET", 21, "<bytes>");
    this.lenData = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "DS_SIZE", 21, "<bytes>");
    this.numRecords = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "NUM_DSR", 11, "");
    this.lenRecord = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "DSR_SIZE", 11, "<bytes>");
    this.spare1 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 32);
  }

  /**
   * Whether this DSD names another file, and so has no data here.
   */
  Object.defineProperty(EnvisatDsd.prototype, 'isReference', {
    get: function() {
      if (this._m_isReference !== undefined)
        return this._m_isReference;
      this._m_isReference = this.kind.value == "R";
      return this._m_isReference;
    }
  });

  /**
   * FILENAME if this is a reference; otherwise empty.
   */
  Object.defineProperty(EnvisatDsd.prototype, 'referencedFile', {
    get: function() {
      if (this._m_referencedFile !== undefined)
        return this._m_referencedFile;
      this._m_referencedFile = (this.isReference ? this.filename.value : "");
      return this._m_referencedFile;
    }
  });

  /**
   * What the data set holds.
   */

  /**
   * Role of the data set.
   */

  /**
   * For a reference, the PRODUCT of the other file, or `NOT USED`, or
   * `MISSING`. Real orbit files say `NOT USED` on the DSD that holds all their
   * data.
   */

  /**
   * Start of the data set, from the first byte of the file.
   */

  /**
   * Size of the data set.
   */

  /**
   * Number of records.
   */

  /**
   * Size of one record; -1 if records vary in size.
   */

  return EnvisatDsd;
})();
EnvisatDsd_.EnvisatDsd = EnvisatDsd;
});
