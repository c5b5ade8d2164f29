# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisMacromodels(KaitaiStruct):
    """The 396 bytes of DOR_CON_AX that describe the satellite as four flat plates,
    for radiation pressure. As a table, each plate is one row.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.2-1
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(DorisMacromodels, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.side_1 = DorisMacromodels.Plate(self._io, self, self._root)
        self.side_2 = DorisMacromodels.Plate(self._io, self, self._root)
        self.side_3 = DorisMacromodels.Plate(self._io, self, self._root)
        self.solar_array = DorisMacromodels.Plate(self._io, self, self._root)


    def _fetch_instances(self):
        pass
        self.side_1._fetch_instances()
        self.side_2._fetch_instances()
        self.side_3._fetch_instances()
        self.solar_array._fetch_instances()

    class Plate(KaitaiStruct):
        """One surface, with the optical and thermal values of its two faces.
        
        .. seealso::
           Volume 9, table 9.6.1.1.2-1, fields 1 to 7
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(DorisMacromodels.Plate, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.area = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
            self.newline1 = self._io.read_bytes(1)
            if not self.newline1 == b"\x0A":
                raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline1, self._io, u"/types/plate/seq/1")
            self.front_visible_specular = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.front_visible_diffuse = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.front_infrared_specular = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.front_infrared_diffuse = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.front_temperature_min = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
            self.front_temperature_max = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
            self.newline2 = self._io.read_bytes(1)
            if not self.newline2 == b"\x0A":
                raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline2, self._io, u"/types/plate/seq/8")
            self.back_visible_specular = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.back_visible_diffuse = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.back_infrared_specular = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.back_infrared_diffuse = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
            self.back_temperature_min = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
            self.back_temperature_max = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
            self.newline3 = self._io.read_bytes(1)
            if not self.newline3 == b"\x0A":
                raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline3, self._io, u"/types/plate/seq/15")


        def _fetch_instances(self):
            pass



