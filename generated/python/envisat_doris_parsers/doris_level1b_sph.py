# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from . import envisat_quoted_line
from . import envisat_spare_line


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisLevel1bSph(KaitaiStruct):
    """The 98 bytes between the MPH and the three DSDs of DOR_DOP_1P.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1-1
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(DorisLevel1bSph, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.sph_descriptor = envisat_quoted_line.EnvisatQuotedLine(u"SPH_DESCRIPTOR", 28, self._io)
        self.spare1 = envisat_spare_line.EnvisatSpareLine(51, self._io)


    def _fetch_instances(self):
        pass
        self.sph_descriptor._fetch_instances()
        self.spare1._fetch_instances()


