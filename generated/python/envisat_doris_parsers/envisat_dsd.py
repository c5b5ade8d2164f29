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

class EnvisatDsd(KaitaiStruct):
    """280 bytes that locate one data set in this file, or name another file. A blank
    number counts as 0. Whether data are present follows from the sizes, never
    from `filename`.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 5 (Product Structures), data set descriptor
    """

    class Role(IntEnum):
        annotation = 65
        global_annotation = 71
        measurement = 77
        reference = 82
    def __init__(self, _io, _parent=None, _root=None):
        super(EnvisatDsd, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.name = envisat_quoted_line.EnvisatQuotedLine(u"DS_NAME", 28, self._io)
        self.kind = envisat_value_line.EnvisatValueLine(u"DS_TYPE", 1, u"", self._io)
        self.filename = envisat_quoted_line.EnvisatQuotedLine(u"FILENAME", 62, self._io)
        self.ofs_data = envisat_count_line.EnvisatCountLine(u"DS_OFFSET", 21, u"<bytes>", self._io)
        self.len_data = envisat_count_line.EnvisatCountLine(u"DS_SIZE", 21, u"<bytes>", self._io)
        self.num_records = envisat_count_line.EnvisatCountLine(u"NUM_DSR", 11, u"", self._io)
        self.len_record = envisat_count_line.EnvisatCountLine(u"DSR_SIZE", 11, u"<bytes>", self._io)
        self.spare1 = envisat_spare_line.EnvisatSpareLine(32, self._io)


    def _fetch_instances(self):
        pass
        self.name._fetch_instances()
        self.kind._fetch_instances()
        self.filename._fetch_instances()
        self.ofs_data._fetch_instances()
        self.len_data._fetch_instances()
        self.num_records._fetch_instances()
        self.len_record._fetch_instances()
        self.spare1._fetch_instances()

    @property
    def is_reference(self):
        """Whether this DSD names another file, and so has no data here."""
        if hasattr(self, '_m_is_reference'):
            return self._m_is_reference

        self._m_is_reference = self.kind.value == u"R"
        return getattr(self, '_m_is_reference', None)

    @property
    def referenced_file(self):
        """FILENAME if this is a reference; otherwise empty."""
        if hasattr(self, '_m_referenced_file'):
            return self._m_referenced_file

        self._m_referenced_file = (self.filename.value if self.is_reference else u"")
        return getattr(self, '_m_referenced_file', None)


