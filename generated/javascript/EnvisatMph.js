// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './EnvisatQuotedLine', './EnvisatSpareLine', './EnvisatCountLine', './EnvisatValueLine'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./EnvisatQuotedLine'), require('./EnvisatSpareLine'), require('./EnvisatCountLine'), require('./EnvisatValueLine'));
  } else {
    factory(root.EnvisatMph || (root.EnvisatMph = {}), root.KaitaiStream, root.EnvisatQuotedLine || (root.EnvisatQuotedLine = {}), root.EnvisatSpareLine || (root.EnvisatSpareLine = {}), root.EnvisatCountLine || (root.EnvisatCountLine = {}), root.EnvisatValueLine || (root.EnvisatValueLine = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatMph_, KaitaiStream, EnvisatQuotedLine_, EnvisatSpareLine_, EnvisatCountLine_, EnvisatValueLine_) {
/**
 * The 1247 bytes that open every ENVISAT product: 41 lines of text. A text or a
 * time that does not apply is blank, and such a number is zero.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures), main product header
 */

var EnvisatMph = (function() {
  EnvisatMph.OrbitSource = Object.freeze({
    DORIS_PRELIMINARY: 17481,
    DORIS_NAVIGATOR: 17486,
    DORIS_PRECISE: 17488,
    FOS_PREDICTED: 18000,
    FOS_RESTITUTED: 18002,

    17481: "DORIS_PRELIMINARY",
    17486: "DORIS_NAVIGATOR",
    17488: "DORIS_PRECISE",
    18000: "FOS_PREDICTED",
    18002: "FOS_RESTITUTED",
  });

  EnvisatMph.Stage = Object.freeze({
    NEAR_REAL_TIME: 78,
    PARTLY_CONSOLIDATED_O: 79,
    PARTLY_CONSOLIDATED_P: 80,
    PARTLY_CONSOLIDATED_Q: 81,
    PARTLY_CONSOLIDATED_R: 82,
    SPECIAL: 83,
    TEST: 84,
    PARTLY_CONSOLIDATED_U: 85,
    CONSOLIDATED: 86,
    NOT_USED: 88,

    78: "NEAR_REAL_TIME",
    79: "PARTLY_CONSOLIDATED_O",
    80: "PARTLY_CONSOLIDATED_P",
    81: "PARTLY_CONSOLIDATED_Q",
    82: "PARTLY_CONSOLIDATED_R",
    83: "SPECIAL",
    84: "TEST",
    85: "PARTLY_CONSOLIDATED_U",
    86: "CONSOLIDATED",
    88: "NOT_USED",
  });

  function EnvisatMph(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatMph.prototype._read = function() {
    this.product = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "PRODUCT", 62);
    this.procStage = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "PROC_STAGE", 1, "");
    this.refDoc = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "REF_DOC", 23);
    this.spare1 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 40);
    this.acquisitionStation = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "ACQUISITION_STATION", 20);
    this.procCenter = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "PROC_CENTER", 6);
    this.procTime = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "PROC_TIME", 27);
    this.softwareVer = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SOFTWARE_VER", 14);
    this.spare2 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 40);
    this.sensingStart = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SENSING_START", 27);
    this.sensingStop = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "SENSING_STOP", 27);
    this.spare3 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 40);
    this.phase = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "PHASE", 1, "");
    this.cycle = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "CYCLE", 4, "");
    this.relOrbit = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "REL_ORBIT", 6, "");
    this.absOrbit = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "ABS_ORBIT", 6, "");
    this.stateVectorTime = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "STATE_VECTOR_TIME", 27);
    this.deltaUt1 = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "DELTA_UT1", 8, "<s>");
    this.xPosition = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "X_POSITION", 12, "<m>");
    this.yPosition = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "Y_POSITION", 12, "<m>");
    this.zPosition = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "Z_POSITION", 12, "<m>");
    this.xVelocity = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "X_VELOCITY", 12, "<m/s>");
    this.yVelocity = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "Y_VELOCITY", 12, "<m/s>");
    this.zVelocity = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "Z_VELOCITY", 12, "<m/s>");
    this.vectorSource = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "VECTOR_SOURCE", 2);
    this.spare4 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 40);
    this.utcSbtTime = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "UTC_SBT_TIME", 27);
    this.satBinaryTime = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "SAT_BINARY_TIME", 11, "");
    this.clockStep = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "CLOCK_STEP", 11, "<ps>");
    this.spare5 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 32);
    this.leapUtc = new EnvisatQuotedLine_.EnvisatQuotedLine(this._io, null, null, "LEAP_UTC", 27);
    this.leapSign = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "LEAP_SIGN", 4, "");
    this.leapErr = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "LEAP_ERR", 1, "");
    this.spare6 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 40);
    this.productErr = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "PRODUCT_ERR", 1, "");
    this.lenProduct = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "TOT_SIZE", 21, "<bytes>");
    this.lenSph = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "SPH_SIZE", 11, "<bytes>");
    this.numDsds = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "NUM_DSD", 11, "");
    this.lenDsd = new EnvisatCountLine_.EnvisatCountLine(this._io, null, null, "DSD_SIZE", 11, "<bytes>");
    this.numDataSets = new EnvisatValueLine_.EnvisatValueLine(this._io, null, null, "NUM_DATA_SETS", 11, "");
    this.spare7 = new EnvisatSpareLine_.EnvisatSpareLine(this._io, null, null, 40);
  }

  /**
   * Kind of product, such as `DOR_VOR_AX`.
   */
  Object.defineProperty(EnvisatMph.prototype, 'productId', {
    get: function() {
      if (this._m_productId !== undefined)
        return this._m_productId;
      var _pos = this._io.pos;
      this._io.seek(this.product.opening.length);
      this._m_productId = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(10), 32), "ISO-8859-1");
      this._io.seek(_pos);
      return this._m_productId;
    }
  });

  /**
   * Name of the product. Its first ten characters are the product id.
   */

  /**
   * How far the product is consolidated.
   */

  /**
   * Document, and its issue, that defines the product.
   */

  /**
   * Up to three receiving stations. CNES writes free text here.
   */

  /**
   * Centre that made the product.
   */

  /**
   * When the product was made.
   */

  /**
   * Name and version of the program that made it.
   */

  /**
   * Time of the first measurement.
   */

  /**
   * Time of the last measurement.
   */

  /**
   * Mission phase, a letter or a digit; `X` if not used.
   */

  /**
   * Number of the repeat cycle.
   */

  /**
   * Orbit within the cycle, at the start.
   */

  /**
   * Orbit since launch, at the start. It exceeds 16 bits signed.
   */

  /**
   * Epoch of the state vector below.
   */

  /**
   * UT1 minus UTC.
   */

  /**
   * Earth-fixed x of the satellite.
   */

  /**
   * Earth-fixed y of the satellite.
   */

  /**
   * Earth-fixed z of the satellite.
   */

  /**
   * Velocity along x, relative to the Earth-fixed frame.
   */

  /**
   * Velocity along y, relative to the Earth-fixed frame.
   */

  /**
   * Velocity along z, relative to the Earth-fixed frame.
   */

  /**
   * Kind of orbit that the state vector was taken from.
   */

  /**
   * When the on-board clock showed `sat_binary_time`.
   */

  /**
   * Count of the on-board clock, 32 bits unsigned.
   */

  /**
   * Length of one tick of that clock. It exceeds 32 bits signed.
   */

  /**
   * Time of a leap second. Real files hold leftovers here, so do not convert
   * times with it.
   */

  /**
   * Whether that second is added (1) or removed (-1); 0 if not used.
   */

  /**
   * Set to 1 if a leap second falls within the product.
   */

  /**
   * Set to 1 if the processor reported errors.
   */

  /**
   * Size of the whole file. Some CNES products give 0.
   */

  /**
   * Size of the specific product header, its DSDs included.
   */

  /**
   * Number of DSDs, spare ones included.
   */

  /**
   * Size of one DSD.
   */

  /**
   * Number of DSDs whose data are in this file.
   */

  /**
   * CryoSat products have a `CRC=` line in this space.
   */

  return EnvisatMph;
})();
EnvisatMph_.EnvisatMph = EnvisatMph;
});
