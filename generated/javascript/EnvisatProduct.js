// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './DorisAttitude', './DorisModels', './EnvisatAuxiliarySph', './EnvisatRecordKind', './EnvisatLevel0Sph', './DorisCharacterization', './DorisObservation', './EnvisatMph', './DorisMacromodels', './DorisLevel1bSph', './EnvisatDsd', './DorisStation', './DorisPacket', './EnvisatStateVector'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./DorisAttitude'), require('./DorisModels'), require('./EnvisatAuxiliarySph'), require('./EnvisatRecordKind'), require('./EnvisatLevel0Sph'), require('./DorisCharacterization'), require('./DorisObservation'), require('./EnvisatMph'), require('./DorisMacromodels'), require('./DorisLevel1bSph'), require('./EnvisatDsd'), require('./DorisStation'), require('./DorisPacket'), require('./EnvisatStateVector'));
  } else {
    factory(root.EnvisatProduct || (root.EnvisatProduct = {}), root.KaitaiStream, root.DorisAttitude || (root.DorisAttitude = {}), root.DorisModels || (root.DorisModels = {}), root.EnvisatAuxiliarySph || (root.EnvisatAuxiliarySph = {}), root.EnvisatRecordKind || (root.EnvisatRecordKind = {}), root.EnvisatLevel0Sph || (root.EnvisatLevel0Sph = {}), root.DorisCharacterization || (root.DorisCharacterization = {}), root.DorisObservation || (root.DorisObservation = {}), root.EnvisatMph || (root.EnvisatMph = {}), root.DorisMacromodels || (root.DorisMacromodels = {}), root.DorisLevel1bSph || (root.DorisLevel1bSph = {}), root.EnvisatDsd || (root.EnvisatDsd = {}), root.DorisStation || (root.DorisStation = {}), root.DorisPacket || (root.DorisPacket = {}), root.EnvisatStateVector || (root.EnvisatStateVector = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (EnvisatProduct_, KaitaiStream, DorisAttitude_, DorisModels_, EnvisatAuxiliarySph_, EnvisatRecordKind_, EnvisatLevel0Sph_, DorisCharacterization_, DorisObservation_, EnvisatMph_, DorisMacromodels_, DorisLevel1bSph_, EnvisatDsd_, DorisStation_, DorisPacket_, EnvisatStateVector_) {
/**
 * Opens any product in the framing of ESA's ENVISAT mission: a main product
 * header (MPH), a specific one (SPH) that ends in data set descriptors (DSDs),
 * and the data sets. A data set is read only when asked for, so a file cut after
 * its headers still shows them. DORIS and orbit data sets give `records`; all
 * others give `data`, as bytes.
 * 
 * Numbers written as text stay text, except for the offsets, sizes and counts
 * that the framing needs. Each field's `-form`, `-unit`, `-scale` and `-enum`
 * say how to convert it. Text is ASCII, read as ISO-8859-1 so that a stray byte
 * is no error.
 * @see PO-RS-MDA-GS-2009, Volume 5 (Product Structures)
 * @see PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B
 */

var EnvisatProduct = (function() {
  EnvisatProduct.SphLayout = Object.freeze({
    OTHER: 0,
    AUXILIARY: 1,
    LEVEL1B: 2,
    LEVEL0: 3,

    0: "OTHER",
    1: "AUXILIARY",
    2: "LEVEL1B",
    3: "LEVEL0",
  });

  function EnvisatProduct(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  EnvisatProduct.prototype._read = function() {
    this.mph = new EnvisatMph_.EnvisatMph(this._io, null, null);
    var _ = this.mph;
    if (!( ((_.numDsds.value.number >= 0) && (_.numDsds.value.number * 280 <= _.lenSph.value.number) && (_.lenSph.value.number <= this._io.size) && ( ((_.lenDsd.value.number == 280) || (_.numDsds.value.number == 0)) )) )) {
      throw new KaitaiStream.ValidationExprError(this.mph, this._io, "/seq/0");
    }
    this.sphKey = new SphSelector(this._io, this, this._root, this.mph.productId, this.lenSph);
    switch (this.sphKind) {
    case EnvisatProduct.SphLayout.AUXILIARY:
      this._raw_sph = this._io.readBytes(this.lenSph);
      var _io__raw_sph = new KaitaiStream(this._raw_sph);
      this.sph = new EnvisatAuxiliarySph_.EnvisatAuxiliarySph(_io__raw_sph, null, null);
      break;
    case EnvisatProduct.SphLayout.LEVEL0:
      this._raw_sph = this._io.readBytes(this.lenSph);
      var _io__raw_sph = new KaitaiStream(this._raw_sph);
      this.sph = new EnvisatLevel0Sph_.EnvisatLevel0Sph(_io__raw_sph, null, null);
      break;
    case EnvisatProduct.SphLayout.LEVEL1B:
      this._raw_sph = this._io.readBytes(this.lenSph);
      var _io__raw_sph = new KaitaiStream(this._raw_sph);
      this.sph = new DorisLevel1bSph_.DorisLevel1bSph(_io__raw_sph, null, null);
      break;
    default:
      this._raw_sph = this._io.readBytes(this.lenSph);
      var _io__raw_sph = new KaitaiStream(this._raw_sph);
      this.sph = new OtherSph(_io__raw_sph, this, this._root);
      break;
    }
    this._raw_dataSets = [];
    this.dataSets = [];
    for (var i = 0; i < this.mph.numDsds.value.number; i++) {
      this._raw_dataSets.push(this._io.readBytes(this.mph.lenDsd.value.number));
      var _io__raw_dataSets = new KaitaiStream(this._raw_dataSets[i]);
      this.dataSets.push(new DataSet(_io__raw_dataSets, this, this._root));
    }
  }

  /**
   * A DSD with the data that it points to, or a spare DSD.
   * @see Volume 5, data set descriptor
   */

  var DataSet = EnvisatProduct.DataSet = (function() {
    function DataSet(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    DataSet.prototype._read = function() {
      if (!(this.isSpare)) {
        this.dsd = new EnvisatDsd_.EnvisatDsd(this._io, null, null);
      }
      if (this.isSpare) {
        this.spare = new SpareDsd(this._io, this, this._root);
      }
    }

    /**
     * What `records` and `data` come from.
     */
    Object.defineProperty(DataSet.prototype, 'body', {
      get: function() {
        if (this._m_body !== undefined)
          return this._m_body;
        if (this.hasData) {
          var io = this._root._io;
          var _pos = io.pos;
          io.seek(( ((this.dsd.ofsData.value.number >= 0) && (this.dsd.ofsData.value.number <= this._root._io.size))  ? this.dsd.ofsData.value.number : 0));
          this._m_body = new DataSetBody(io, this, this._root);
          io.seek(_pos);
        }
        return this._m_body;
      }
    });

    /**
     * The data set, if its record type is not known.
     */
    Object.defineProperty(DataSet.prototype, 'data', {
      get: function() {
        if (this._m_data !== undefined)
          return this._m_data;
        if ( ((this.hasData) && (!(this.hasRecords))) ) {
          this._m_data = this.body.data;
        }
        return this._m_data;
      }
    });

    /**
     * The `D` of DS_NAME, or a blank.
     */
    Object.defineProperty(DataSet.prototype, 'firstByte', {
      get: function() {
        if (this._m_firstByte !== undefined)
          return this._m_firstByte;
        var _pos = this._io.pos;
        this._io.seek(0);
        this._m_firstByte = this._io.readU1();
        this._io.seek(_pos);
        return this._m_firstByte;
      }
    });

    /**
     * Whether any bytes of this file belong to the data set.
     */
    Object.defineProperty(DataSet.prototype, 'hasData', {
      get: function() {
        if (this._m_hasData !== undefined)
          return this._m_hasData;
        this._m_hasData = (this.isSpare ? false :  ((!(this.dsd.isReference)) && (this.dsd.lenData.value.number != 0)) );
        return this._m_hasData;
      }
    });

    /**
     * Whether the data set is in this file, and of a known record type.
     */
    Object.defineProperty(DataSet.prototype, 'hasRecords', {
      get: function() {
        if (this._m_hasRecords !== undefined)
          return this._m_hasRecords;
        this._m_hasRecords = (this.hasData ? this.recordKind.kind != EnvisatRecordKind_.EnvisatRecordKind.Record.OTHER : false);
        return this._m_hasRecords;
      }
    });

    /**
     * Whether this DSD only keeps a place free.
     */
    Object.defineProperty(DataSet.prototype, 'isSpare', {
      get: function() {
        if (this._m_isSpare !== undefined)
          return this._m_isSpare;
        this._m_isSpare = this.firstByte == 32;
        return this._m_isSpare;
      }
    });

    /**
     * Which record type applies.
     */
    Object.defineProperty(DataSet.prototype, 'recordKind', {
      get: function() {
        if (this._m_recordKind !== undefined)
          return this._m_recordKind;
        if (this.hasData) {
          this._m_recordKind = new EnvisatRecordKind_.EnvisatRecordKind(this._io, null, null, this._root.mph.productId, this.dsd.name.value, this.dsd.lenRecord.value.number);
        }
        return this._m_recordKind;
      }
    });

    /**
     * The data set, if its record type is known.
     */
    Object.defineProperty(DataSet.prototype, 'records', {
      get: function() {
        if (this._m_records !== undefined)
          return this._m_records;
        if (this.hasRecords) {
          this._m_records = this.body.records;
        }
        return this._m_records;
      }
    });

    /**
     * Name and place of the data.
     */

    /**
     * It can stand anywhere in the list.
     */

    return DataSet;
  })();

  /**
   * The bytes that a DSD points to. They have a type of their own so that they
   * are kept only if read whole: a repeated instance that fails would give the
   * records before the damage, and no error, when asked again.
   * @see Volume 5, data set structure
   */

  var DataSetBody = EnvisatProduct.DataSetBody = (function() {
    function DataSetBody(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    DataSetBody.prototype._read = function() {
      this.offsetCheck = this._io.readBytes(0);
      var _ = this.offsetCheck;
      if (!( ((_.length == 0) && (this._io.pos >= 1247 + this._root.mph.lenSph.value.number)) )) {
        throw new KaitaiStream.ValidationExprError(this.offsetCheck, this._io, "/types/data_set_body/seq/0");
      }
      this.sizeCheck = this._io.readBytes(0);
      var _ = this.sizeCheck;
      if (!( ((_.length == 0) && (this.lenData > 0) && ((this._parent.hasRecords ? this.lenData == this.numRecords * this._parent.dsd.lenRecord.value.number : this.lenData <= this._io.size - this._io.pos))) )) {
        throw new KaitaiStream.ValidationExprError(this.sizeCheck, this._io, "/types/data_set_body/seq/1");
      }
      if (this._parent.hasRecords) {
        this.records = [];
        for (var i = 0; i < this.numRecords; i++) {
          switch (this._parent.recordKind.kind) {
          case EnvisatRecordKind_.EnvisatRecordKind.Record.ATTITUDE:
            this.records.push(new DorisAttitude_.DorisAttitude(this._io, null, null));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.CHARACTERIZATION:
            this.records.push(new DorisCharacterization_.DorisCharacterization(this._io, null, null));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.DOPPLER_PACKET:
            this.records.push(new DorisPacket_.DorisPacket(this._io, null, null, 20, 64));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.MACROMODELS:
            this.records.push(new DorisMacromodels_.DorisMacromodels(this._io, null, null));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.MODELS:
            this.records.push(new DorisModels_.DorisModels(this._io, null, null));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.NAVIGATOR_PACKET:
            this.records.push(new DorisPacket_.DorisPacket(this._io, null, null, 40, 32));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.OBSERVATION:
            this.records.push(new DorisObservation_.DorisObservation(this._io, null, null, false));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.OBSERVATION_LINE:
            this.records.push(new DorisObservation_.DorisObservation(this._io, null, null, true));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.STATE_VECTOR:
            this.records.push(new EnvisatStateVector_.EnvisatStateVector(this._io, null, null));
            break;
          case EnvisatRecordKind_.EnvisatRecordKind.Record.STATION:
            this.records.push(new DorisStation_.DorisStation(this._io, null, null));
            break;
          }
        }
      }
      if (!(this._parent.hasRecords)) {
        this.data = this._io.readBytes(this.lenData);
      }
    }

    /**
     * DS_SIZE.
     */
    Object.defineProperty(DataSetBody.prototype, 'lenData', {
      get: function() {
        if (this._m_lenData !== undefined)
          return this._m_lenData;
        this._m_lenData = this._parent.dsd.lenData.value.number;
        return this._m_lenData;
      }
    });

    /**
     * NUM_DSR.
     */
    Object.defineProperty(DataSetBody.prototype, 'numRecords', {
      get: function() {
        if (this._m_numRecords !== undefined)
          return this._m_numRecords;
        this._m_numRecords = this._parent.dsd.numRecords.value.number;
        return this._m_numRecords;
      }
    });

    /**
     * Fails unless DS_OFFSET is after the headers, and in the file.
     */

    /**
     * Fails unless `records` fill DS_SIZE, or the file holds all `data`.
     */

    /**
     * The data set, if its record type is known.
     */

    /**
     * The data set, if its record type is not known.
     */

    return DataSetBody;
  })();

  /**
   * The SPH of a product that these grammars do not describe.
   * @see Volume 5, specific product header
   */

  var OtherSph = EnvisatProduct.OtherSph = (function() {
    function OtherSph(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    OtherSph.prototype._read = function() {
      this.lines = [];
      var i = 0;
      while (!this._io.isEof()) {
        this.lines.push(KaitaiStream.bytesToStr(this._io.readBytesTerm(10, false, true, true), "ISO-8859-1"));
        i++;
      }
    }

    /**
     * How many there are, blank ones included.
     */
    Object.defineProperty(OtherSph.prototype, 'numLines', {
      get: function() {
        if (this._m_numLines !== undefined)
          return this._m_numLines;
        this._m_numLines = this.lines.length;
        return this._m_numLines;
      }
    });

    /**
     * Each is `KEYWORD=value`, or blank.
     */

    return OtherSph;
  })();

  /**
   * A DSD kept free for later use.
   * @see Volume 5, data set descriptor
   */

  var SpareDsd = EnvisatProduct.SpareDsd = (function() {
    function SpareDsd(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    SpareDsd.prototype._read = function() {
      this.blanks = this._io.readBytesFull();
      var _ = this.blanks;
      if (!(KaitaiStream.arrayMax(_) <= 32)) {
        throw new KaitaiStream.ValidationExprError(this.blanks, this._io, "/types/spare_dsd/seq/0");
      }
    }

    /**
     * 279 blanks and a newline.
     */

    return SpareDsd;
  })();

  /**
   * Holds two instances as plain fields, since Go cannot compile an enum that
   * uses other instances.
   * @see Volume 5, specific product header
   */

  var SphSelector = EnvisatProduct.SphSelector = (function() {
    function SphSelector(_io, _parent, _root, productId, lenSph) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.productId = productId;
      this.lenSph = lenSph;

      this._read();
    }
    SphSelector.prototype._read = function() {
    }

    /**
     * First ten characters of PRODUCT.
     */

    /**
     * Size of the SPH without its DSDs.
     */

    return SphSelector;
  })();

  /**
   * Size of the SPH without its DSDs.
   */
  Object.defineProperty(EnvisatProduct.prototype, 'lenSph', {
    get: function() {
      if (this._m_lenSph !== undefined)
        return this._m_lenSph;
      this._m_lenSph = (this.mph.lenSph.value.number - this.mph.numDsds.value.number * this.mph.lenDsd.value.number);
      return this._m_lenSph;
    }
  });

  /**
   * Which SPH the product id and the size point to.
   */
  Object.defineProperty(EnvisatProduct.prototype, 'sphKind', {
    get: function() {
      if (this._m_sphKind !== undefined)
        return this._m_sphKind;
      this._m_sphKind = ( ((this.sphKey.productId == "DOR_DOP_1P") && (this.sphKey.lenSph == 98))  ? EnvisatProduct.SphLayout.LEVEL1B : ( (( ((this.sphKey.productId == "DOR_DOP_0P") || (this.sphKey.productId == "DOR_NAV_0P")) ) && (this.sphKey.lenSph == 836))  ? EnvisatProduct.SphLayout.LEVEL0 : ( ((this.sphKey.lenSph == 98) && (this.sphKey.productId.length == 10) && (Array.from(this.sphKey.productId).reverse().join('').substring(0, 3) == "XA_"))  ? EnvisatProduct.SphLayout.AUXILIARY : EnvisatProduct.SphLayout.OTHER)));
      return this._m_sphKind;
    }
  });

  /**
   * The header that all products share.
   */

  /**
   * What `sph_kind` depends on. It takes no bytes.
   */

  /**
   * The header of this kind of product, up to its DSDs.
   */

  /**
   * One for each DSD, spare ones included.
   */

  return EnvisatProduct;
})();
EnvisatProduct_.EnvisatProduct = EnvisatProduct;
});
