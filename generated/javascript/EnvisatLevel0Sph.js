// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './EnvisatQuotedLine', './EnvisatSpareLine', './EnvisatValueLine'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./EnvisatQuotedLine'), require('./EnvisatSpareLine'), require('./EnvisatValueLine'));
  } else {
    factory(root.EnvisatLevel0Sph || (root.EnvisatLevel0Sph = {}), root.KaitaiStream, root.EnvisatQuotedLine || (root.EnvisatQuotedLine = {}), root.EnvisatSpareLine || (root.EnvisatSpareLine = {}), root.EnvisatValueLine || (root.EnvisatValueLine = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatLevel0Sph_, KaitaiStream, EnvisatQuotedLine_, EnvisatSpareLine_, EnvisatValueLine_) {
/**
 * The 836 bytes between the MPH and the DSDs of a Level 0 product. An ISP is an
 * instrument source packet.
 * @see PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), Level 0 SPH
 */

var EnvisatLevel0Sph = (function() {
  function EnvisatLevel0Sph(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatLevel0Sph.prototype._read = function() {
    this.sphDescriptor = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SPH_DESCRIPTOR", 28);
    this.startLat = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "START_LAT", 11, "<10-6degN>");
    this.startLong = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "START_LONG", 11, "<10-6degE>");
    this.stopLat = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "STOP_LAT", 11, "<10-6degN>");
    this.stopLong = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "STOP_LONG", 11, "<10-6degE>");
    this.satTrack = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "SAT_TRACK", 15, "<deg>");
    this.spare1 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 50);
    this.ispErrorsSignificant = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "ISP_ERRORS_SIGNIFICANT", 1, "");
    this.missingIspsSignificant = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "MISSING_ISPS_SIGNIFICANT", 1, "");
    this.ispDiscardedSignificant = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "ISP_DISCARDED_SIGNIFICANT", 1, "");
    this.rsSignificant = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "RS_SIGNIFICANT", 1, "");
    this.spare2 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 50);
    this.numErrorIsps = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "NUM_ERROR_ISPS", 11, "");
    this.errorIspsThresh = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "ERROR_ISPS_THRESH", 15, "<%>");
    this.numMissingIsps = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "NUM_MISSING_ISPS", 11, "");
    this.missingIspsThresh = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "MISSING_ISPS_THRESH", 15, "<%>");
    this.numDiscardedIsps = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "NUM_DISCARDED_ISPS", 11, "");
    this.discardedIspsThresh = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "DISCARDED_ISPS_THRESH", 15, "<%>");
    this.numRsIsps = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "NUM_RS_ISPS", 11, "");
    this.rsThresh = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "RS_THRESH", 15, "<%>");
    this.spare3 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 100);
    this.txRxPolar = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "TX_RX_POLAR", 5);
    this.swath = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SWATH", 3);
    this.spare4 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 41);
  }

  /**
   * Kind of product, in the producer's words.
   */

  /**
   * WGS84 latitude below the satellite at the start.
   */

  /**
   * Longitude below the satellite at the start.
   */

  /**
   * WGS84 latitude below the satellite at the stop.
   */

  /**
   * Longitude below the satellite at the stop.
   */

  /**
   * Heading of the ground track at the start.
   */

  /**
   * Set to 1 if `num_error_isps` is over its threshold.
   */

  /**
   * Set to 1 if `num_missing_isps` is over its threshold.
   */

  /**
   * Set to 1 if `num_discarded_isps` is over its threshold.
   */

  /**
   * Set to 1 if `num_rs_isps` is over its threshold.
   */

  /**
   * Packets with a CRC error.
   */

  /**
   * Share of such packets that counts as significant.
   */

  /**
   * Packets that never arrived.
   */

  /**
   * Share of such packets that counts as significant.
   */

  /**
   * Packets that the processor dropped.
   */

  /**
   * Share of such packets that counts as significant.
   */

  /**
   * Packets mended by Reed-Solomon decoding.
   */

  /**
   * Share of such packets that counts as significant.
   */

  /**
   * Polarisation, for ASAR; blank for DORIS.
   */

  /**
   * Swath name, for ASAR; blank for DORIS.
   */

  return EnvisatLevel0Sph;
})();
EnvisatLevel0Sph_.EnvisatLevel0Sph = EnvisatLevel0Sph;
});
