# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatValueLine(KaitaiStruct):
    """A line `KEYWORD=value<unit>`.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
    """
    def __init__(self, keyword, len_value, unit_tag, _io, _parent=None, _root=None):
        super(EnvisatValueLine, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.keyword = keyword
        self.len_value = len_value
        self.unit_tag = unit_tag
        self._read()

    def _read(self):
        self.opening = (self._io.read_bytes(len(self.keyword) + 1)).decode(u"ISO-8859-1")
        if not self.opening == self.keyword + u"=":
            raise kaitaistruct.ValidationNotEqualError(self.keyword + u"=", self.opening, self._io, u"/seq/0")
        self.value = (self._io.read_bytes(self.len_value)).decode(u"ISO-8859-1")
        self.closing = (self._io.read_bytes(len(self.unit_tag) + 1)).decode(u"ISO-8859-1")
        if not self.closing == self.unit_tag + u"\n":
            raise kaitaistruct.ValidationNotEqualError(self.unit_tag + u"\n", self.closing, self._io, u"/seq/2")


    def _fetch_instances(self):
        pass


