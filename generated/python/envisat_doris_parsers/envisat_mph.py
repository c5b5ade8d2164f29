# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from . import envisat_quoted_line
from . import envisat_spare_line
from . import envisat_count_line
from . import envisat_value_line
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatMph(KaitaiStruct):
    """The 1247 bytes that open every ENVISAT product: 41 lines of text. A text or a
    time that does not apply is blank, and such a number is zero.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 5 (Product Structures), main product header
    """

    class OrbitSource(IntEnum):
        doris_preliminary = 17481
        doris_navigator = 17486
        doris_precise = 17488
        fos_predicted = 18000
        fos_restituted = 18002

    class Stage(IntEnum):
        near_real_time = 78
        partly_consolidated_o = 79
        partly_consolidated_p = 80
        partly_consolidated_q = 81
        partly_consolidated_r = 82
        special = 83
        test = 84
        partly_consolidated_u = 85
        consolidated = 86
        not_used = 88
    def __init__(self, _io, _parent=None, _root=None):
        super(EnvisatMph, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.product = envisat_quoted_line.EnvisatQuotedLine(u"PRODUCT", 62, self._io)
        self.proc_stage = envisat_value_line.EnvisatValueLine(u"PROC_STAGE", 1, u"", self._io)
        self.ref_doc = envisat_quoted_line.EnvisatQuotedLine(u"REF_DOC", 23, self._io)
        self.spare1 = envisat_spare_line.EnvisatSpareLine(40, self._io)
        self.acquisition_station = envisat_quoted_line.EnvisatQuotedLine(u"ACQUISITION_STATION", 20, self._io)
        self.proc_center = envisat_quoted_line.EnvisatQuotedLine(u"PROC_CENTER", 6, self._io)
        self.proc_time = envisat_quoted_line.EnvisatQuotedLine(u"PROC_TIME", 27, self._io)
        self.software_ver = envisat_quoted_line.EnvisatQuotedLine(u"SOFTWARE_VER", 14, self._io)
        self.spare2 = envisat_spare_line.EnvisatSpareLine(40, self._io)
        self.sensing_start = envisat_quoted_line.EnvisatQuotedLine(u"SENSING_START", 27, self._io)
        self.sensing_stop = envisat_quoted_line.EnvisatQuotedLine(u"SENSING_STOP", 27, self._io)
        self.spare3 = envisat_spare_line.EnvisatSpareLine(40, self._io)
        self.phase = envisat_value_line.EnvisatValueLine(u"PHASE", 1, u"", self._io)
        self.cycle = envisat_value_line.EnvisatValueLine(u"CYCLE", 4, u"", self._io)
        self.rel_orbit = envisat_value_line.EnvisatValueLine(u"REL_ORBIT", 6, u"", self._io)
        self.abs_orbit = envisat_value_line.EnvisatValueLine(u"ABS_ORBIT", 6, u"", self._io)
        self.state_vector_time = envisat_quoted_line.EnvisatQuotedLine(u"STATE_VECTOR_TIME", 27, self._io)
        self.delta_ut1 = envisat_value_line.EnvisatValueLine(u"DELTA_UT1", 8, u"<s>", self._io)
        self.x_position = envisat_value_line.EnvisatValueLine(u"X_POSITION", 12, u"<m>", self._io)
        self.y_position = envisat_value_line.EnvisatValueLine(u"Y_POSITION", 12, u"<m>", self._io)
        self.z_position = envisat_value_line.EnvisatValueLine(u"Z_POSITION", 12, u"<m>", self._io)
        self.x_velocity = envisat_value_line.EnvisatValueLine(u"X_VELOCITY", 12, u"<m/s>", self._io)
        self.y_velocity = envisat_value_line.EnvisatValueLine(u"Y_VELOCITY", 12, u"<m/s>", self._io)
        self.z_velocity = envisat_value_line.EnvisatValueLine(u"Z_VELOCITY", 12, u"<m/s>", self._io)
        self.vector_source = envisat_quoted_line.EnvisatQuotedLine(u"VECTOR_SOURCE", 2, self._io)
        self.spare4 = envisat_spare_line.EnvisatSpareLine(40, self._io)
        self.utc_sbt_time = envisat_quoted_line.EnvisatQuotedLine(u"UTC_SBT_TIME", 27, self._io)
        self.sat_binary_time = envisat_value_line.EnvisatValueLine(u"SAT_BINARY_TIME", 11, u"", self._io)
        self.clock_step = envisat_value_line.EnvisatValueLine(u"CLOCK_STEP", 11, u"<ps>", self._io)
        self.spare5 = envisat_spare_line.EnvisatSpareLine(32, self._io)
        self.leap_utc = envisat_quoted_line.EnvisatQuotedLine(u"LEAP_UTC", 27, self._io)
        self.leap_sign = envisat_value_line.EnvisatValueLine(u"LEAP_SIGN", 4, u"", self._io)
        self.leap_err = envisat_value_line.EnvisatValueLine(u"LEAP_ERR", 1, u"", self._io)
        self.spare6 = envisat_spare_line.EnvisatSpareLine(40, self._io)
        self.product_err = envisat_value_line.EnvisatValueLine(u"PRODUCT_ERR", 1, u"", self._io)
        self.len_product = envisat_value_line.EnvisatValueLine(u"TOT_SIZE", 21, u"<bytes>", self._io)
        self.len_sph = envisat_count_line.EnvisatCountLine(u"SPH_SIZE", 11, u"<bytes>", self._io)
        self.num_dsds = envisat_count_line.EnvisatCountLine(u"NUM_DSD", 11, u"", self._io)
        self.len_dsd = envisat_count_line.EnvisatCountLine(u"DSD_SIZE", 11, u"<bytes>", self._io)
        self.num_data_sets = envisat_value_line.EnvisatValueLine(u"NUM_DATA_SETS", 11, u"", self._io)
        self.spare7 = envisat_spare_line.EnvisatSpareLine(40, self._io)


    def _fetch_instances(self):
        pass
        self.product._fetch_instances()
        self.proc_stage._fetch_instances()
        self.ref_doc._fetch_instances()
        self.spare1._fetch_instances()
        self.acquisition_station._fetch_instances()
        self.proc_center._fetch_instances()
        self.proc_time._fetch_instances()
        self.software_ver._fetch_instances()
        self.spare2._fetch_instances()
        self.sensing_start._fetch_instances()
        self.sensing_stop._fetch_instances()
        self.spare3._fetch_instances()
        self.phase._fetch_instances()
        self.cycle._fetch_instances()
        self.rel_orbit._fetch_instances()
        self.abs_orbit._fetch_instances()
        self.state_vector_time._fetch_instances()
        self.delta_ut1._fetch_instances()
        self.x_position._fetch_instances()
        self.y_position._fetch_instances()
        self.z_position._fetch_instances()
        self.x_velocity._fetch_instances()
        self.y_velocity._fetch_instances()
        self.z_velocity._fetch_instances()
        self.vector_source._fetch_instances()
        self.spare4._fetch_instances()
        self.utc_sbt_time._fetch_instances()
        self.sat_binary_time._fetch_instances()
        self.clock_step._fetch_instances()
        self.spare5._fetch_instances()
        self.leap_utc._fetch_instances()
        self.leap_sign._fetch_instances()
        self.leap_err._fetch_instances()
        self.spare6._fetch_instances()
        self.product_err._fetch_instances()
        self.len_product._fetch_instances()
        self.len_sph._fetch_instances()
        self.num_dsds._fetch_instances()
        self.len_dsd._fetch_instances()
        self.num_data_sets._fetch_instances()
        self.spare7._fetch_instances()
        _ = self.product_id
        if hasattr(self, '_m_product_id'):
            pass


    @property
    def product_id(self):
        """Kind of product, such as `DOR_VOR_AX`."""
        if hasattr(self, '_m_product_id'):
            return self._m_product_id

        _pos = self._io.pos()
        self._io.seek(len(self.product.opening))
        self._m_product_id = (KaitaiStream.bytes_strip_right(self._io.read_bytes(10), 32)).decode(u"ISO-8859-1")
        self._io.seek(_pos)
        return getattr(self, '_m_product_id', None)


