// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.EnvisatRecordKind || (root.EnvisatRecordKind = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatRecordKind_, KaitaiStream) {
/**
 * Chooses a record type from the product id, the data set's name and its record
 * size together. The id alone is not enough: CNES gave DOR_POR_AX to files of
 * another layout too. This type reads no bytes.
 * @see PO-RS-MDA-GS-2009, Volumes 6, 9 and 16, data set descriptors
 */

var EnvisatRecordKind = (function() {
  EnvisatRecordKind.Record = Object.freeze({
    OTHER: 0,
    STATE_VECTOR: 1,
    OBSERVATION: 2,
    OBSERVATION_LINE: 3,
    MODELS: 4,
    MACROMODELS: 5,
    ATTITUDE: 6,
    STATION: 7,
    CHARACTERIZATION: 8,
    DOPPLER_PACKET: 9,
    NAVIGATOR_PACKET: 10,

    0: "OTHER",
    1: "STATE_VECTOR",
    2: "OBSERVATION",
    3: "OBSERVATION_LINE",
    4: "MODELS",
    5: "MACROMODELS",
    6: "ATTITUDE",
    7: "STATION",
    8: "CHARACTERIZATION",
    9: "DOPPLER_PACKET",
    10: "NAVIGATOR_PACKET",
  });

  function EnvisatRecordKind(_io, _parent, _root, productId, name, lenRecord) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.productId = productId;
    this.name = name;
    this.lenRecord = lenRecord;

    this._read();
  }
  EnvisatRecordKind.prototype._read = function() {
  }

  /**
   * The record type to read the data set with.
   */
  Object.defineProperty(EnvisatRecordKind.prototype, 'kind', {
    get: function() {
      if (this._m_kind !== undefined)
        return this._m_kind;
      this._m_kind = ( (( (( ((this.productId == "DOR_VOR_AX") && (this.name == "DORIS PRECISE ORBIT")) ) || ( ((this.productId == "DOR_POR_AX") && (this.name == "DORIS PRELIMINARY ORBIT")) ) || ( ((this.productId == "AUX_FRO_AX") && (this.name == "FOS Restituted Orbit")) ) || ( ((this.productId == "AUX_FRO_AX") && (this.name == "FOS RESTITUTED ORBIT")) ) || ( ((this.productId == "AUX_FPO_AX") && (this.name == "FOS_PRELIMINARY_OSV_MDS")) )) ) && ( ((this.lenRecord == 129) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.STATE_VECTOR : ( ((this.productId == "DOR_DOP_1P") && (this.name == "DORIS_LEVEL_1B_DATA_SET") && ( ((this.lenRecord == 97) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.OBSERVATION : ( ((this.productId == "DOR_DOP_1P") && (this.name == "DORIS_LEVEL_1B_DATA_SET") && (this.lenRecord == 98))  ? EnvisatRecordKind.Record.OBSERVATION_LINE : ( ((this.productId == "DOR_CON_AX") && (this.name == "DOR_MODELS_DATA") && ( ((this.lenRecord == 31) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.MODELS : ( ((this.productId == "DOR_CON_AX") && (this.name == "DOR_SAT_MACROMODELS_DATA") && ( ((this.lenRecord == 396) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.MACROMODELS : ( ((this.productId == "DOR_CON_AX") && (this.name == "DOR_SAT_ATT_DATA") && ( ((this.lenRecord == 63) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.ATTITUDE : ( ((this.productId == "DOR_CON_AX") && (this.name == "DOR_STATIONS_DATA") && ( ((this.lenRecord == 319) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.STATION : ( ((this.productId == "DOR_INS_AX") && (this.name == "DOR_CHARACTERIZATION_DATA") && ( ((this.lenRecord == 304) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.CHARACTERIZATION : ( ((this.productId == "DOR_DOP_0P") && (this.name == "DORIS_SOURCE_PACKETS") && ( ((this.lenRecord == 1332) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.DOPPLER_PACKET : ( ((this.productId == "DOR_NAV_0P") && (this.name == "DORIS_SOURCE_PACKETS") && ( ((this.lenRecord == 1332) || (this.lenRecord == 0)) ))  ? EnvisatRecordKind.Record.NAVIGATOR_PACKET : EnvisatRecordKind.Record.OTHER))))))))));
      return this._m_kind;
    }
  });

  /**
   * First ten characters of PRODUCT.
   */

  /**
   * DS_NAME without padding, as specified or in upper case.
   */

  /**
   * DSR_SIZE. An empty data set need not give one, and has 0.
   */

  return EnvisatRecordKind;
})();
EnvisatRecordKind_.EnvisatRecordKind = EnvisatRecordKind;
});
