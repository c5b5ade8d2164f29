// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.DorisObservation || (root.DorisObservation = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (DorisObservation_, KaitaiStream) {
/**
 * One record of DOR_DOP_1P: 97 characters, of which the first 96 follow the
 * DORIS exchange format. The specification lists no newline, so three framings
 * are read: 97 bytes; 98 that end in a newline; and 97 whose last byte is a
 * newline in place of the UT number.
 * 
 * The specification gives no code values. Those below are the exchange format's.
 * 
 * The corrected range rate is `range_rate`, plus `center_of_mass_correction`,
 * plus each of the two other corrections whose flag is 1.
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1.7.1-1
 */

var DorisObservation = (function() {
  DorisObservation.CorrectionState = Object.freeze({
    APPLIED: 0,
    NOT_APPLIED: 1,

    0: "APPLIED",
    1: "NOT_APPLIED",
  });

  DorisObservation.EditState = Object.freeze({
    GOOD: 0,
    REJECTED_IN_PREPROCESSING: 1,
    REJECTED_IN_POSTPROCESSING: 2,
    REJECTED_CODE_3: 3,
    REJECTED_CODE_4: 4,

    0: "GOOD",
    1: "REJECTED_IN_PREPROCESSING",
    2: "REJECTED_IN_POSTPROCESSING",
    3: "REJECTED_CODE_3",
    4: "REJECTED_CODE_4",
  });

  DorisObservation.TagScale = Object.freeze({
    UT0: 0,
    UT1: 1,
    UT2: 2,
    UTC_USNO: 3,
    A1_USNO: 4,
    TAI: 5,
    A_S_SMITHSONIAN: 6,
    UTC_BIH: 7,
    GPS: 8,
    STATION_TIME: 9,

    0: "UT0",
    1: "UT1",
    2: "UT2",
    3: "UTC_USNO",
    4: "A1_USNO",
    5: "TAI",
    6: "A_S_SMITHSONIAN",
    7: "UTC_BIH",
    8: "GPS",
    9: "STATION_TIME",
  });

  DorisObservation.TaggedEvent = Object.freeze({
    GROUND_RECEPTION: 0,
    SATELLITE_TRANSMISSION: 1,
    GROUND_TRANSMISSION: 2,
    SATELLITE_RECEPTION: 3,

    0: "GROUND_RECEPTION",
    1: "SATELLITE_TRANSMISSION",
    2: "GROUND_TRANSMISSION",
    3: "SATELLITE_RECEPTION",
  });

  DorisObservation.TrackingSystem = Object.freeze({
    USB_DOPPLER: 34,
    TRANET_DOPPLER: 38,
    DORIS_DOPPLER: 39,

    34: "USB_DOPPLER",
    38: "TRANET_DOPPLER",
    39: "DORIS_DOPPLER",
  });

  function DorisObservation(_io, _parent, _root, hasNewline) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.hasNewline = hasNewline;

    this._read();
  }
  DorisObservation.prototype._read = function() {
    this.satellite = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(7), 32), "ISO-8859-1");
    this.measurementType = KaitaiStream.bytesToStr(this._io.readBytes(2), "ISO-8859-1");
    this.timeReference = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.timeScale = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.station = KaitaiStream.bytesToStr(KaitaiStream.bytesStripRight(this._io.readBytes(5), 32), "ISO-8859-1");
    this.tag = new DayTime(this._io, this, this._root);
    this.ionosphereFlag = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.troposphereFlag = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.editFlag = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.countInterval = KaitaiStream.bytesToStr(this._io.readBytes(10), "ISO-8859-1");
    this.rangeRate = KaitaiStream.bytesToStr(this._io.readBytes(11), "ISO-8859-1");
    this.pressure = KaitaiStream.bytesToStr(this._io.readBytes(4), "ISO-8859-1");
    this.temperature = KaitaiStream.bytesToStr(this._io.readBytes(3), "ISO-8859-1");
    this.humidity = KaitaiStream.bytesToStr(this._io.readBytes(3), "ISO-8859-1");
    this.rangeRateSigma = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.ionosphereCorrection = KaitaiStream.bytesToStr(this._io.readBytes(8), "ISO-8859-1");
    this.troposphereCorrection = KaitaiStream.bytesToStr(this._io.readBytes(7), "ISO-8859-1");
    this.meteoSource = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.meteoOrigin = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.beaconType = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    this.centerOfMassCorrection = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    this.utNumber = KaitaiStream.bytesToStr(this._io.readBytes(1), "ISO-8859-1");
    if (this.hasNewline) {
      this.newline = this._io.readBytes(1);
      if (!((KaitaiStream.byteArrayCompare(this.newline, new Uint8Array([10])) == 0))) {
        throw new KaitaiStream.ValidationNotEqualError(new Uint8Array([10]), this.newline, this._io, "/seq/22");
      }
    }
  }

  /**
   * A time as a day of the year and a second of that day.
   * @see Volume 9, table 9.4.1.7.1-1, fields 6 to 9
   */

  var DayTime = DorisObservation.DayTime = (function() {
    function DayTime(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    DayTime.prototype._read = function() {
      this.year = KaitaiStream.bytesToStr(this._io.readBytes(2), "ISO-8859-1");
      this.dayOfYear = KaitaiStream.bytesToStr(this._io.readBytes(3), "ISO-8859-1");
      this.secondOfDay = KaitaiStream.bytesToStr(this._io.readBytes(5), "ISO-8859-1");
      this.microsecond = KaitaiStream.bytesToStr(this._io.readBytes(6), "ISO-8859-1");
    }

    /**
     * Last two digits; 90 to 99 are in the 1900s.
     */

    /**
     * Counted from 1.
     */

    /**
     * Whole seconds since midnight.
     */

    /**
     * Fraction of the second; leading blanks are zeros.
     */

    return DayTime;
  })();

  /**
   * A name such as `ENVIS1`, or the COSPAR number `0200901`.
   */

  /**
   * Tracking system that measured.
   */

  /**
   * Event that the tag dates (Time System Indicator).
   */

  /**
   * Scale of the tag (Type Time). Real data are in TAI.
   */

  /**
   * Code of the beacon: four letters, the last for its antenna type.
   */

  /**
   * Start of the count interval.
   */

  /**
   * Whether `range_rate` includes `ionosphere_correction`.
   */

  /**
   * Whether `range_rate` includes `troposphere_correction`.
   */

  /**
   * Whether the point was kept. Any value but 0 rejects it.
   */

  /**
   * Time over which the Doppler cycles were counted.
   */

  /**
   * Mean rate of change of the range over the interval, at 2 GHz; positive
   * when the satellite recedes. As written, it exceeds 32 bits.
   */

  /**
   * Air pressure at the beacon.
   */

  /**
   * Air temperature at the beacon.
   */

  /**
   * Relative humidity at the beacon.
   */

  /**
   * Standard deviation of the observation.
   */

  /**
   * To add to `range_rate` if `ionosphere_flag` is 1.
   */

  /**
   * To add to `range_rate` if `troposphere_flag` is 1.
   */

  /**
   * Source type of the weather values (column 88). Its codes are not
   * published. Exchange format 2 has the beacon type here.
   */

  /**
   * Origin of the weather values (column 89). Its codes are not published.
   * Exchange format 2 adds up what was modelled: 1 pressure, 3 temperature, 5
   * humidity.
   */

  /**
   * Function of the beacon (column 90). Its codes are not published. Exchange
   * format 2 has the receiver channel here.
   */

  /**
   * To add to `range_rate`, always: it covers satellite and beacon.
   */

  /**
   * Probably the receiver channel (unite de traitement). Missing where the
   * record ends in a newline here.
   */

  /**
   * Whether a newline follows the 97 characters.
   */

  return DorisObservation;
})();
DorisObservation_.DorisObservation = DorisObservation;
});
