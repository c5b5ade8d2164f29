# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisPacket(KaitaiStruct):
    """One record of DOR_DOP_0P or DOR_NAV_0P, 1332 bytes: the ground segment's
    annotation, and the packet as the instrument sent it. What the blocks hold is
    not published.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), annotated source packet
    """
    def __init__(self, num_blocks, len_blocks, _io, _parent=None, _root=None):
        super(DorisPacket, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.num_blocks = num_blocks
        self.len_blocks = len_blocks
        self._read()

    def _read(self):
        self.annotation = DorisPacket.GroundAnnotation(self._io, self, self._root)
        self.primary_header = DorisPacket.CcsdsHeader(self._io, self, self._root)
        self.data_field_header = DorisPacket.InstrumentHeader(self._io, self, self._root)
        self.blocks = []
        for i in range(self.num_blocks):
            self.blocks.append(self._io.read_bytes(self.len_blocks))

        self.checksum = self._io.read_u2be()


    def _fetch_instances(self):
        pass
        self.annotation._fetch_instances()
        self.primary_header._fetch_instances()
        self.data_field_header._fetch_instances()
        for i in range(len(self.blocks)):
            pass


    class CcsdsHeader(KaitaiStruct):
        """Primary header of a CCSDS space packet.
        
        .. seealso::
           Volume 6, packet header
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(DorisPacket.CcsdsHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.version = self._io.read_bits_int_be(3)
            self.packet_type = self._io.read_bits_int_be(1) != 0
            self.has_data_field_header = self._io.read_bits_int_be(1) != 0
            self.apid = self._io.read_bits_int_be(11)
            self.segmentation = self._io.read_bits_int_be(2)
            self.sequence_count = self._io.read_bits_int_be(14)
            self.packet_length = self._io.read_u2be()


        def _fetch_instances(self):
            pass

        @property
        def operating_mode(self):
            """Lower five bits of `apid`."""
            if hasattr(self, '_m_operating_mode'):
                return self._m_operating_mode

            self._m_operating_mode = self.apid & 31
            return getattr(self, '_m_operating_mode', None)

        @property
        def virtual_channel(self):
            """Upper six bits of `apid`."""
            if hasattr(self, '_m_virtual_channel'):
                return self._m_virtual_channel

            self._m_virtual_channel = self.apid >> 5
            return getattr(self, '_m_virtual_channel', None)


    class GroundAnnotation(KaitaiStruct):
        """Time stamp, and the header written by the front-end processor.
        
        .. seealso::
           Volume 6, annotation
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(DorisPacket.GroundAnnotation, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.sensing_time = DorisPacket.Mjd2000(self._io, self, self._root)
            self.reception_time = DorisPacket.Mjd2000(self._io, self, self._root)
            self.isp_length = self._io.read_u2be()
            self.crc_errors = self._io.read_u2be()
            self.rs_corrections = self._io.read_u2be()
            self.spare = self._io.read_bytes(2)


        def _fetch_instances(self):
            pass
            self.sensing_time._fetch_instances()
            self.reception_time._fetch_instances()


    class InstrumentHeader(KaitaiStruct):
        """Secondary header of a DORIS packet.
        
        .. seealso::
           Volume 6, data field header
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(DorisPacket.InstrumentHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.header_length = self._io.read_u2be()
            self.instrument_mode = self._io.read_u2be()
            self.onboard_time = self._io.read_u4be()
            self.redundancy_vector = self._io.read_u2be()
            self.block_count = self._io.read_u2be()


        def _fetch_instances(self):
            pass


    class Mjd2000(KaitaiStruct):
        """A time in UTC.
        
        .. seealso::
           Volume 5, MJD 2000 time format
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(DorisPacket.Mjd2000, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.day = self._io.read_s4be()
            self.second = self._io.read_u4be()
            self.microsecond = self._io.read_u4be()


        def _fetch_instances(self):
            pass



