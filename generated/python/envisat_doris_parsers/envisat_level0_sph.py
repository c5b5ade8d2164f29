# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from . import envisat_quoted_line
from . import envisat_spare_line
from . import envisat_value_line


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatLevel0Sph(KaitaiStruct):
    """The 836 bytes between the MPH and the DSDs of a Level 0 product. An ISP is an
    instrument source packet.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), Level 0 SPH
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(EnvisatLevel0Sph, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.sph_descriptor = envisat_quoted_line.EnvisatQuotedLine(u"SPH_DESCRIPTOR", 28, self._io)
        self.start_lat = envisat_value_line.EnvisatValueLine(u"START_LAT", 11, u"<10-6degN>", self._io)
        self.start_long = envisat_value_line.EnvisatValueLine(u"START_LONG", 11, u"<10-6degE>", self._io)
        self.stop_lat = envisat_value_line.EnvisatValueLine(u"STOP_LAT", 11, u"<10-6degN>", self._io)
        self.stop_long = envisat_value_line.EnvisatValueLine(u"STOP_LONG", 11, u"<10-6degE>", self._io)
        self.sat_track = envisat_value_line.EnvisatValueLine(u"SAT_TRACK", 15, u"<deg>", self._io)
        self.spare1 = envisat_spare_line.EnvisatSpareLine(50, self._io)
        self.isp_errors_significant = envisat_value_line.EnvisatValueLine(u"ISP_ERRORS_SIGNIFICANT", 1, u"", self._io)
        self.missing_isps_significant = envisat_value_line.EnvisatValueLine(u"MISSING_ISPS_SIGNIFICANT", 1, u"", self._io)
        self.isp_discarded_significant = envisat_value_line.EnvisatValueLine(u"ISP_DISCARDED_SIGNIFICANT", 1, u"", self._io)
        self.rs_significant = envisat_value_line.EnvisatValueLine(u"RS_SIGNIFICANT", 1, u"", self._io)
        self.spare2 = envisat_spare_line.EnvisatSpareLine(50, self._io)
        self.num_error_isps = envisat_value_line.EnvisatValueLine(u"NUM_ERROR_ISPS", 11, u"", self._io)
        self.error_isps_thresh = envisat_value_line.EnvisatValueLine(u"ERROR_ISPS_THRESH", 15, u"<%>", self._io)
        self.num_missing_isps = envisat_value_line.EnvisatValueLine(u"NUM_MISSING_ISPS", 11, u"", self._io)
        self.missing_isps_thresh = envisat_value_line.EnvisatValueLine(u"MISSING_ISPS_THRESH", 15, u"<%>", self._io)
        self.num_discarded_isps = envisat_value_line.EnvisatValueLine(u"NUM_DISCARDED_ISPS", 11, u"", self._io)
        self.discarded_isps_thresh = envisat_value_line.EnvisatValueLine(u"DISCARDED_ISPS_THRESH", 15, u"<%>", self._io)
        self.num_rs_isps = envisat_value_line.EnvisatValueLine(u"NUM_RS_ISPS", 11, u"", self._io)
        self.rs_thresh = envisat_value_line.EnvisatValueLine(u"RS_THRESH", 15, u"<%>", self._io)
        self.spare3 = envisat_spare_line.EnvisatSpareLine(100, self._io)
        self.tx_rx_polar = envisat_quoted_line.EnvisatQuotedLine(u"TX_RX_POLAR", 5, self._io)
        self.swath = envisat_quoted_line.EnvisatQuotedLine(u"SWATH", 3, self._io)
        self.spare4 = envisat_spare_line.EnvisatSpareLine(41, self._io)


    def _fetch_instances(self):
        pass
        self.sph_descriptor._fetch_instances()
        self.start_lat._fetch_instances()
        self.start_long._fetch_instances()
        self.stop_lat._fetch_instances()
        self.stop_long._fetch_instances()
        self.sat_track._fetch_instances()
        self.spare1._fetch_instances()
        self.isp_errors_significant._fetch_instances()
        self.missing_isps_significant._fetch_instances()
        self.isp_discarded_significant._fetch_instances()
        self.rs_significant._fetch_instances()
        self.spare2._fetch_instances()
        self.num_error_isps._fetch_instances()
        self.error_isps_thresh._fetch_instances()
        self.num_missing_isps._fetch_instances()
        self.missing_isps_thresh._fetch_instances()
        self.num_discarded_isps._fetch_instances()
        self.discarded_isps_thresh._fetch_instances()
        self.num_rs_isps._fetch_instances()
        self.rs_thresh._fetch_instances()
        self.spare3._fetch_instances()
        self.tx_rx_polar._fetch_instances()
        self.swath._fetch_instances()
        self.spare4._fetch_instances()


